/* fool: memory=200 */
/* One object is held only by `rv`, one only by a field, one only by a pointer into it, and one only
   by a word claimed with `shp`.
   expect output: 11 22 33 */
  push 1 shp push -1 push 0 sw
  push 33 push 1 push -1 new push 0 sw
  push 11 push 1 push -1 new push 1 push -1 new srv
  push 22 push 1 push -1 new push 1 add
  push 3000
loop:
  push -1 push 1 push -1 new pop
  push -1 add
  copy push 0 beq done
  b loop
done:
  pop
  lrv push 1 add lw push 1 add lw print pop
  lw print
  push 0 lw push 1 add lw print
