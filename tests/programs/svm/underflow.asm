/* expect fault: stack-underflow */
push 1 add
