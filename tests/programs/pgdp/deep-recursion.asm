ldi 50000
ldi sum
call 1
halt
sum:
lds 0
ldi 0
eq
jump zero
ldi 1
lds 0
sub
ldi sum
call 1
add
return 0
zero:
return 0
// expect result: 1250025000
