/* A function value is a frame and a label. Its frame is not a control link, whether it is copied
   or pushed anew. */
  push 0  push 10
  lfp push scale
  lfp  lfp push -3 add lw  lfp push -4 add lw  lfp push apply js  print
  lfp  lfp push scale  lfp push apply js  print
  halt
apply:
  cfp lra
  lfp  push 3  lfp push 2 add stm  ltm lw  ltm push 1 sub lw  js
  stm sra pop pop pop sfp ltm lra js
scale:
  cfp lra  lfp push 1 add lw  lfp lw push -2 add lw  mult  stm sra pop pop sfp ltm lra js
/* expect output: 30 30 */
