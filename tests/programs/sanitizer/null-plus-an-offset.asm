/* Null plus a field's offset is the address of another object's word, which the plain machine
   reads. */
  push -1
  push 5 push 1 push Box new
  lfp push -1 add lw  push 2 add  lw
  print halt
Box:
/* expect fault: null-dereference */
