/* A class's word may be reached by its address, written out in either of two ways. */
  push 0
  lhp  push get lhp sw  lhp push 1 add shp
  push 4 lhp sw  lhp push 1 add shp  push 9998 lw lhp sw  lhp  lhp push 1 add shp
  push 5 lhp sw  lhp push 1 add shp  push 10000 push -2 add lw lhp sw  lhp  lhp push 1 add shp
  lfp  lfp push -3 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  lfp  lfp push -4 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  halt
get:
  cfp lra  lfp lw push -1 add lw  stm sra pop sfp ltm lra js
/* expect output: 4 5 */
