// fool: lang=pgdp memory=100

// Frames of cells
// Euclid's algorithm on the Munich machine. Each call has its two
// arguments in the cells -1 and 0, and its local in cell 1.

  in
  in
  ldi gcd
  call 2
  out
  halt

gcd:              ; gcd(a, b)
  alloc 1
  ldi 0
  lds 0
  eq
  jump found      ; if b == 0

  lds 0
  lds -1
  mod             ; the top comes first: a % b
  sts 1
  lds 0
  lds 1
  ldi gcd
  call 2          ; gcd(b, a % b)
  return 3        ; two arguments and a local

found:
  lds -1
  return 3

// input: 252 105
// expect output: 21
