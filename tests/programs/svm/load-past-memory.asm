/* expect fault: bad-address */
lfp lw
