push 0
lhp
push function0
lhp
sw
lhp
push 1
add
shp
push function1
lfp
push 4
push 7
lhp
sw
lhp
push 1
add
shp
lhp
sw
lhp
push 1
add
shp
push 9998
lw
lhp
sw
lhp
lhp
push 1
add
shp
push 1
push 9
lhp
sw
lhp
push 1
add
shp
lhp
sw
lhp
push 1
add
shp
push 9998
lw
lhp
sw
lhp
lhp
push 1
add
shp
lfp
stm
ltm
ltm
push -3
add
lw
js
print
halt

function0:
cfp
lra
lfp
lw
push -1
add
lw
lfp
lw
push -2
add
lw
sub
stm
sra
pop
sfp
ltm
lra
js

function1:
cfp
lra
lfp
lfp
push 1
add
lw
stm
ltm
ltm
lw
push 0
add
lw
js
lfp
lfp
push 2
add
lw
stm
ltm
ltm
lw
push 0
add
lw
js
bleq label2
push 0
b label3
label2:
push 1
label3:
push 1
beq label0
lfp
lfp
push 1
add
lw
stm
ltm
ltm
lw
push 0
add
lw
js
b label1
label0:
lfp
lfp
push 2
add
lw
stm
ltm
ltm
lw
push 0
add
lw
js
label1:
stm
sra
pop
pop
pop
sfp
ltm
lra
js

/* expect output: -3 */
