/* Empty tables have the address of whatever comes next: here a table, and then a field. */
  push 0
  lhp
  lhp  push get lhp sw  lhp push 1 add shp
  lhp
  push 6 lhp sw  lhp push 1 add shp  push 9997 lw lhp sw  lhp  lhp push 1 add shp
  push 9996 lw lhp sw  lhp  lhp push 1 add shp
  push 7 lhp sw  lhp push 1 add shp  push 9998 lw lhp sw  lhp  lhp push 1 add shp
  push 8 lhp sw  lhp push 1 add shp  push 9997 lw lhp sw  lhp  lhp push 1 add shp
  lfp  lfp push -5 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  lfp  lfp push -8 add lw  stm ltm ltm  lw push 0 add lw js  print pop
  halt
get:
  cfp lra  lfp lw push -1 add lw  stm sra pop sfp ltm lra js
/* expect output: 6 8 */
