/* expect output: 4
   expect fault: bad-jump */
method:
  push 4 print
table:
  method
