/* expect fault: index-out-of-bounds */
push 2 array push 2 aload
