/* expect output: -2147483648 2147483647 -2 -2147483648 0 */
push 2147483647 push 1 add print
push -2147483648 push 1 sub print
push 2147483647 push 2 mult print
push -2147483648 push -1 div print
push -2147483648 push -1 mod print
