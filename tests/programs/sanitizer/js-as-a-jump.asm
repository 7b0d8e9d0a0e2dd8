/* js may be a jump that never returns: round a loop, through a table of branches, or to a number. */
  push 3 js
  push 3
loop:
  print push 1 sub  copy push 0 beq done  push loop js
done:
  push cases push 2 add js
cases:
  b zero
  b one
zero:
  halt
one:
  push 9 print
/* expect output: 3 2 1 9 */
