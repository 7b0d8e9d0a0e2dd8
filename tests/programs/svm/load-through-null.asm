/* expect fault: null-dereference */
push -1 lw
