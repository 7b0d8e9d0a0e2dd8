ldi 1
ldi f
call 1
halt
f:
alloc 300
ldi 8
sts 300
lds 299
lds 300
add
lds 0
add
return 301
// expect result: 9
