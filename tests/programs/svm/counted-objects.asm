/* Releasing the array frees the object that only it holds, and that object's array.
   expect output: -1 0 7
   expect live: 1 */
  push 4 array
  push 1 refarray
  copy push 0 aload print pop
  copy push 0 alloc Box
  copy push 1 add lw print pop
  copy push 2 array swap push 2 add sw
  astore
  release
  copy push 3 push 7 astore
  retain copy release
  push 3 aload print
  halt
  .word 0 .word 1 .word 2
Box:
