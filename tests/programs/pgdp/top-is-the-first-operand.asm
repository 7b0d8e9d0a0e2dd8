ldi 3
ldi 20
sub
out
ldi 3
ldi -20
div
out
ldi 3
ldi -20
mod
out
ldi 6
ldi 7
mul
ldi 1
add
// expect output: 17 -6 -2
// expect result: 43
