/* Fixed addresses serve as variables, cells are linked by hand, and the heap is a second stack. */
  push 10 shp
  push 1 push 0 sw  push 2 push 0 sw  push 0 lw print pop
  lhp  push -1 lhp sw  lhp push 1 add shp  push 20 lhp sw  lhp push 1 add shp
  srv lhp  lrv lhp sw  lhp push 1 add shp  push 30 lhp sw  lhp push 1 add shp
  lw push 1 add lw print pop
  lhp push 1 sub shp  lhp lw print pop
  lhp push 1 sub shp  push 40 lhp sw  lhp push 1 add shp
  lfp print  lhp print
/* expect output: 2 20 30 10000 13 */
