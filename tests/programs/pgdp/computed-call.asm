ldi first
ldi 2
add
call 0
halt
first:
ldi 1
return 0
ldi 2
return 0
// expect result: 2
