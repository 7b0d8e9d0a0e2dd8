/* expect fault: bad-address */
push 1 array copy release release
