ldi 1
ldi 2
ldi f
call 1
halt
f:
add   // expect fault: stack-underflow
