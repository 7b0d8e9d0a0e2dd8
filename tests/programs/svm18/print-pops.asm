/* expect output: 2 1
   expect fault: stack-underflow */
push 1 push 2 print print print
