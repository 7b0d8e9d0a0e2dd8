// fool: memory=300
alloc 2
ldi 1
alloch
sts 1
ldi 40
alloch
ldi 0
lds 1
sth
again:
ldi 30
alloch
release
ldi 1
lds 2
add
sts 2
ldi 500
lds 2
lt
jump again
ldi -1
ldi 0
lds 1
ldh
ldh
// expect result: 40
