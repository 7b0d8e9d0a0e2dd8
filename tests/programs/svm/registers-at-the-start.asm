/* expect output: 10000 0 0 0 9996 */
lfp print lhp print lra print lrv print
cfp lfp print
