/* input: 4 -5
   expect output: -20
   expect fault: no-input */
read read mult print read
