/* expect fault: null-dereference */
push 2147483647 push 1 add lw
