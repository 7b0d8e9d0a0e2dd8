ldi 3
call 0   // expect fault: bad-jump
