/* A freed array's address is no good even when a new array has taken its place. */
  push 2 array  copy release
  push 2 array  pop
  push 0 aload print
/* expect fault: use-after-free */
