// fool: lang=pgdp memory=200

// Arrays in an array
// Makes rows of 1, 2 and 3 elements, and keeps them in a fourth array.
// A reference is a word like any other, so an element can hold one.

  alloc 2         ; cell 1: the rows, cell 2: the index
  ldi 3
  alloch
  sts 1

next:
  ldi 1
  lds 2
  add
  ldi row
  call 1          ; the value,
  lds 2           ; the index
  lds 1           ; and the array
  sth

  ldi 1
  lds 2
  add
  sts 2
  ldi -1
  lds 1
  ldh             ; index -1 is the length
  lds 2
  lt
  jump next

  ldi 0
  ldi 2
  lds 1
  ldh
  ldh             ; rows[2][0]
  out
  halt

row:              ; an array of n elements, with n in the first
  alloc 1
  lds 0
  alloch
  sts 1
  lds 0
  ldi 0
  lds 1
  sth
  lds 1
  return 2

// expect output: 3
