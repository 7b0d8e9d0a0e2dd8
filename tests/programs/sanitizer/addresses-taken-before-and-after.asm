/* The first object's address is taken before `hp` advances, and the others' after it. */

  push 0
  lhp  push method  lhp  sw  lhp  push 1  add  shp

  push 9998  lw  lhp  sw  lhp  lhp  push 1  add  shp
  print
  push 9998  lw  lhp  sw  lhp  push 1  add  shp  lhp  push 1  sub
  print
  push 9998  lw  lhp  sw  lhp  lhp  push 1  add  shp
  print
  push 9998  lw  lhp  sw  lhp  push 1  add  shp  lhp  push -1  add
  print
  push 9998  lw  lhp  sw  lhp  lhp  push 1  add  shp
  print
  push 9998  lw  lhp  sw  lhp  push 1  add  shp  push -1  lhp  add
  print
  halt

method:
  cfp  lra  sra  pop  sfp  lra  js

/* expect output: 1 2 3 4 5 6 */
