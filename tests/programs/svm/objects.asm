/* The deepest value is field 1.
   expect output: 10 20
   expect live: 1 */
  push 10 push 20 push 2 push table new
  lfp lfp push -1 add lw copy lw lc js print
  push 2 lfp push -1 add lw hoff add lw print
  halt
first:
  cfp lra
  push 1 lfp lw hoff add lw
  srv sra pop sfp lrv lra js
table:
  first
