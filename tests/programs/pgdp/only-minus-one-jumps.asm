ldi 1
jump over
ldi 7
out
ldi -1
jump over
ldi 8
out
over:
// expect output: 7
