/* A result may stay in rv, or sink through the frame by swaps; and ra may be loaded by its offset. */
  lfp lfp push inRegister js  lrv print
  lfp lfp push bySwaps js  print
  lfp lfp push byOffset js  print
  halt
inRegister:
  cfp lra  push 1  srv sra pop sfp lra js
bySwaps:
  cfp lra  push 2  swap sra  swap pop  swap sfp  lra js
byOffset:
  cfp lra  lfp lfp push bySwaps js  push 1 add
  srv  lfp push -1 add lw sra  pop pop sfp lrv lra js
/* expect output: 1 2 3 */
