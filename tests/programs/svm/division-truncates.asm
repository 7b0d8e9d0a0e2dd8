/* expect output: -3 -3 -1 1 */
push -7 push 2 div print
push 7 push -2 div print
push -7 push 2 mod print
push 7 push -2 mod print
