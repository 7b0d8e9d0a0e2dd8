ldi 9
ldi -1
ldi 2
alloch
sth   // expect fault: index-out-of-bounds
