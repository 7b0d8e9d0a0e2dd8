start:
  psuh 1       /* expect error: unknown-instruction */
  b strat      /* expect error: undefined-label */
  push         /* expect error: bad-operand */
  add
start:         /* expect error: duplicate-label */
  push 2147483648   /* expect error: bad-number */
