/* fool: lang=svm memory=100 */
/* A missing pop
   `square` forgets to pop its argument, so it takes
   that for the control link. The sanitizer stops right
   there, long before the wrong fp would do its harm. */

  push 4          /* a variable, at fp - 1 */

  lfp             /* control link */
  push 3          /* x */
  lfp             /* access link */
  push square
  js

  lfp  push -1  add  lw
  add             /* should be 9 + 4 */
  print
  halt

square:
  cfp
  lra
  lfp  push 1  add  lw
  lfp  push 1  add  lw
  mult
  srv
  sra
  pop             /* access link */
                  /* the pop of x belongs here */
  sfp
  lrv
  lra
  js

/* expect fault: unbalanced-stack */
