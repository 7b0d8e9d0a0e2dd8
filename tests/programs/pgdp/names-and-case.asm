LDI Add
Call 0
oUt
LDI GRößE
CALL 0
HALT
ADD: ldi 4 // on the line of its label
RETURN 0
größe:
NOP
DEBUG 3
ldi 5
return 0
// expect output: 4
// expect result: 5
