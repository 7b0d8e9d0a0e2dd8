ldi 6      ; 0
second:
ldi 6
call 1
ldi -1
jump 10
halt
lds 0      ; 6
ldi 1
add
return 1
out        ; 10
ldi second
// expect output: 7
// expect result: 1
