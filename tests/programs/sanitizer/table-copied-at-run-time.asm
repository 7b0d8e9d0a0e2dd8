/* A subclass's table may be copied from its parent's, and then have overrides stored over it. */
  push 0
  lhp  push second push first  lhp sw  lhp push 1 add shp  lhp sw  lhp push 1 add shp
  lhp  push 9998 lw lw lhp sw  lhp push 1 add shp  push 9998 lw push 1 add lw lhp sw  lhp push 1 add shp
  push first  push 9997 lw push 1 add  sw
  push 8 push 9  lhp sw  lhp push 1 add shp  lhp sw  lhp push 1 add shp  push 9997 lw lhp sw  lhp  lhp push 1 add shp
  lfp  lfp push -4 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  lfp  lfp push -4 add lw  stm ltm ltm  lw push 1 add lw js  print pop
  halt
first:
  cfp lra  lfp lw push -1 add lw  stm sra pop sfp ltm lra js
second:
  cfp lra  lfp lw push -2 add lw  stm sra pop sfp ltm lra js
/* expect output: 8 8 */
