/* Takeuchi's function, in idioms that our generator does not use: the offset comes before the
   frame, functions are called through a word of the frame that declares them, the access link goes
   through `tm`, and every comparison is made into a boolean and then tested. */
  push 0
  push less
  push tak
  lfp
  push 11
  push 20
  push 32
  lfp stm ltm push -3 ltm add lw js
  print
  halt

less:                                 /* not (b <= a) */
  cfp lra
  push 1
  push 2 lfp add lw
  push 1 lfp add lw
  bleq label0
  push 0
  b label1
label0:
  push 1
label1:
  sub
  stm sra pop pop pop sfp ltm lra js

tak:
  cfp lra
  lfp
  push 1 lfp add lw
  push 2 lfp add lw
  lfp lw stm ltm push -2 ltm add lw js
  push 1
  beq label2
  push 3 lfp add lw
  b label3
label2:
  lfp

  lfp                                 /* tak(z - 1, x, y) */
  push 2 lfp add lw
  push 1 lfp add lw
  push 3 lfp add lw push 1 sub
  lfp lw stm ltm push -3 ltm add lw js

  lfp                                 /* tak(y - 1, z, x) */
  push 1 lfp add lw
  push 3 lfp add lw
  push 2 lfp add lw push 1 sub
  lfp lw stm ltm push -3 ltm add lw js

  lfp                                 /* tak(x - 1, y, z) */
  push 3 lfp add lw
  push 2 lfp add lw
  push 1 lfp add lw push 1 sub
  lfp lw stm ltm push -3 ltm add lw js

  lfp lw stm ltm push -3 ltm add lw js
label3:
  stm sra pop pop pop pop sfp ltm lra js
