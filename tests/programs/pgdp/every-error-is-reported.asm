start:
ldi   // expect error: bad-operand
push 1   // expect error: unknown-instruction
push 2
jump strat   // expect error: undefined-label
add 1   // expect error: bad-operand
alloc -1   // expect error: bad-operand
START:   // expect error: duplicate-label
