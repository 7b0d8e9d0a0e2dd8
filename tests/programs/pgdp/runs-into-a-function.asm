f:
ldi 0
return 0   // expect fault: bad-return
