/* The word at hp may be borrowed, here to exchange two operands, without being claimed. */
  push 1 push 10  stm lhp sw ltm lhp lw  sub print
  push 30  stm lhp sw ltm lhp lw  sub print
  lhp sw  lhp push 1 add shp
/* expect output: 9 21 */
