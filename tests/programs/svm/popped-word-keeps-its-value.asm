/* The loop runs long enough to be translated, which does not write the word that it pops.
   expect output: 1001 */
  push 0
loop:
  push 1 add
  push 0 push 0 push 0 lfp push -1 add lw push 1 add pop pop pop pop
  copy push 1000 blt loop
  push 9995 lw print
