/* Each object may carry its own table, right after its fields. */
  push 0
  push -1 lhp sw  lhp push 1 add shp  push 3 lhp sw  lhp push 1 add shp  lhp  push head lhp sw  lhp push 1 add shp  push tail lhp sw  lhp push 1 add shp
  lhp sw  lhp push 1 add shp  push 2 lhp sw  lhp push 1 add shp  lhp  push head lhp sw  lhp push 1 add shp  push tail lhp sw  lhp push 1 add shp
  lfp
  lfp  lfp push -2 add lw  stm ltm ltm  push 1 add lw js
  stm ltm ltm  push 0 add lw js
  print halt
head:
  cfp lra  lfp lw push -1 add lw  stm sra pop sfp ltm lra js
tail:
  cfp lra  lfp lw push -2 add lw  stm sra pop sfp ltm lra js
/* expect output: 3 */
