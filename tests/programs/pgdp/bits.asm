ldi 12
ldi 10
and
out
ldi 12
ldi 10
or
out
ldi 5
not
out
ldi 3
shl 4
out
ldi 1
shl 31
out
ldi 1
shl 33
out
// expect output: 8 14 -6 48 -2147483648 2
