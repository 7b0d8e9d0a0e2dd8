/* expect output: -5 3 */
push-5/* no blank is needed */print push
  003 b
  next push 4 next
  : print
