in
in
sub
out
in   // expect fault: no-input
// input: 2 9
// expect output: 7
