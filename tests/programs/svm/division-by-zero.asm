/* expect output: 1
   expect fault: division-by-zero */
push 1 print push 0 mod
