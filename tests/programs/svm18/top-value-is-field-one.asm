/* expect output: 20 10 */
  push 10 push 20 push 2 push table new
  lfp lfp push -1 add lw cp lw jsmeth js print
  push 2 add lw print
  halt
first:
  cfp lra
  push 1 lfp lw add lw
  srv sra pop sfp lrv lra js
table:
  first
