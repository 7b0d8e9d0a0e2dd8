/* So does a heap that grows into the stack a word at a time. */
loop:
  push 1 lhp sw  lhp push 1 add shp
  b loop
/* expect fault: out-of-memory */
