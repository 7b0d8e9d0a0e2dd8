/* A fault of the source program keeps its ordinary code. */
  lfp lfp push f js  halt
f:
  cfp lra  push 1 push 0 div  srv sra pop sfp lrv lra js
/* expect fault: division-by-zero */
