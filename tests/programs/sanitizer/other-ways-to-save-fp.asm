/* The caller may restore fp, or make the frame; or the function may do both. */
  push 100
  lfp push 1 lfp push restoredByCaller js  srv pop pop sfp lrv  print pop
  lfp push 2 cfp push madeByCaller js  print pop
  push 3 push keepsItsOwn js  srv pop lrv  print pop
  lfp push -1 add lw  print halt
restoredByCaller:
  cfp lra  lfp push 1 add lw  srv sra lrv lra js
madeByCaller:
  lra  lfp lw  srv sra pop sfp lrv lra js
keepsItsOwn:
  lfp cfp lra  lfp push 1 add lw  srv sra sfp lrv lra js
/* expect output: 1 2 3 100 */
