/* An object that is laid out by hand may have its fields at positive offsets. */
  push 0
  lhp  push get lhp sw  lhp push 1 add shp
  lhp  push 9998 lw lhp sw  lhp push 1 add shp  push 1 lhp sw  lhp push 1 add shp  push 2 lhp sw  lhp push 1 add shp
  lhp  push 9998 lw lhp sw  lhp push 1 add shp  push 3 lhp sw  lhp push 1 add shp  push 4 lhp sw  lhp push 1 add shp
  lfp  lfp push -3 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  lfp  lfp push -4 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  halt
get:
  cfp lra  lfp lw push 2 add lw  stm sra pop sfp ltm lra js
/* expect output: 2 4 */
