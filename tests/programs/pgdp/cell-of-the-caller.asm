ldi 1
ldi 2
ldi f
call 1
halt
f:
lds -1   // expect fault: bad-address
