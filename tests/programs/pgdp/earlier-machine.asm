ldi 9
ldi 2
ldi 1
jlt less
halt
less:
ldi 1
ldi 1
jne wrong
ldi 1
ldi 2
jne differ
wrong:
halt
differ:
ldi 3
ldi 3
je same
halt
same:
jump end
ldi 0
end:
out
// expect output: 9
