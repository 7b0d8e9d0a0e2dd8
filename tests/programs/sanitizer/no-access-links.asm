/* Without access links, fp points at the last argument, or at the control link if there is none. */
  lfp  lfp push five js  push twice js  print
  lfp  lfp push five js  push twice js  print
  halt
five:
  cfp lra  push 5  srv sra sfp lrv lra js
twice:
  cfp lra  push 6 lfp sw  lfp lw push 2 mult  srv sra pop sfp lrv lra js
/* expect output: 12 12 */
