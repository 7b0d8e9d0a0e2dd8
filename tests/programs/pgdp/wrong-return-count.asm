ldi 1
ldi f
call 1
halt
f:
alloc 1
ldi 0
return 1   // expect fault: bad-return
