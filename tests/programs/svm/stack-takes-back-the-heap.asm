/* fool: memory=100 */
/* Dead objects fill the top of the heap until the stack needs the room.
   expect output: 90
   expect live: 0 */
  push -5 push -5 push -5 push -5 push -5 push -5 push -5 push -5 push -5 push -5
  push -5 push -5 push -5 push -5 push -5 push -5 push -5 push -5 push -5 push -5
  push 20 push -1 new pop
  push -1 sra push -1 srv
  push -90
loop:
  copy push 1 add
  copy push -1 blt loop
  push -90 mult print
