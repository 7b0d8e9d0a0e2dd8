/* expect output: 2 1 */
  b read
mod:
  push 1 print halt
read:
  push 2 print
  push table lc js
table:
  .word mod
