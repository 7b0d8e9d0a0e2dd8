alloc 1
ldi 4
alloch
release
ldi 0
lds 1
ldh   // expect fault: null-dereference
