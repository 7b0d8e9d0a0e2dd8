/* expect fault: bad-address */
push -1 lw
