/* An object's address may be worked out after hp has moved past it. */
  push 0
  lhp  push get lhp sw  lhp push 1 add shp
  push 4 lhp sw  lhp push 1 add shp  push 9998 lw lhp sw  lhp push 1 add shp  lhp push 1 sub
  push 5 lhp sw  lhp push 1 add shp  push 9998 lw lhp sw  lhp push 1 add shp  lhp push 1 sub
  lfp  lfp push -3 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  lfp  lfp push -4 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  halt
get:
  cfp lra  lfp lw push -1 add lw  stm sra pop sfp ltm lra js
/* expect output: 4 5 */
