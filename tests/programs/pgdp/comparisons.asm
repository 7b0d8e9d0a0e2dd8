ldi 2
ldi 1
lt
out
ldi 1
ldi 1
lt
out
ldi 1
ldi 1
le
out
ldi 1
ldi 2
le
out
ldi 4
ldi 4
eq
out
ldi 4
ldi 5
eq
out
// expect output: -1 0 -1 0 -1 0
