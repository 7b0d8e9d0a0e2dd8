/* expect fault: out-of-memory */
loop:
  push 1 b loop
