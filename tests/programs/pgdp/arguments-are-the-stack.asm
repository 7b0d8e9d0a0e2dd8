ldi 3
ldi 10
ldi minus
call 2
halt
minus:
sub
return 0
// expect result: 7
