/* In 2018, cfp starts each let block, print pops, and a void method leaves nothing. */
  push 1  push -1 lfp add lw  print
  cfp
  push 20 push 10 push 2 push Pair new
  push 30  push -1 lfp add lw push 2 add  sw
  lfp  push -1 lfp add lw  cp lw push 0 add jsmeth js
  cfp halt
show:
  cfp lra  push 1 lfp lw add lw print  push 2 lfp lw add lw print  sra pop sfp lra js
Pair: show
/* expect output: 1 10 30 */
