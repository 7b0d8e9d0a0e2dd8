/* expect fault: bad-address */
push 1 push 5 hoff
