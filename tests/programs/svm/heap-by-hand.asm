/* fool: memory=20 */
/* Words claimed with `shp` are never collected, so the heap fills.
   expect fault: out-of-memory */
loop:
  push 7 lhp sw
  lhp push 1 add shp
  b loop
