/* A subroutine may share its caller's frame, and take and leave any number of words. */
  push 7
  push pair js  push total js  print
  halt
pair:
  lfp push -1 add lw  push 3  lra js
total:
  lra push 500 sw  push plus js  push 500 lw js
plus:
  add lra js
/* expect output: 10 */
