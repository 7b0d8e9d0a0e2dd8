/* fool: lang=svm memory=100 */
/* A call, by hand
   What a compiler writes for a recursive function
   that gives 2 to the n. Nothing here describes the
   frames: they are worked out from what the code does.
*/

  lfp             /* control link */
  push 3          /* n */
  lfp             /* access link */
  push power
  js
  print
  halt

power:
  cfp             /* fp now points at the access link */
  lra             /* save the return address */

  lfp  push 1  add  lw          /* n */
  push 0
  beq zero

  push 2
  lfp                           /* control link */
  lfp  push 1  add  lw
  push 1  sub                   /* n - 1 */
  lfp  lw                       /* access link */
  push power
  js
  mult
  b done

zero:
  push 1

done:
  srv             /* put the result aside */
  sra             /* return address */
  pop             /* access link */
  pop             /* n */
  sfp             /* back to the caller's frame */
  lrv
  lra
  js

/* expect output: 8 */
