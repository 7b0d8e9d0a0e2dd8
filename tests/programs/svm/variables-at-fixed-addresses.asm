/* Memory between the heap and the stack starts as zeros, and keeps what is stored there.
   expect output: 0 5050 */
  push 4000 lw print pop
  push 100
loop:
  copy push 4000 lw add push 4000 sw
  push 1 sub
  copy push 0 beq done
  b loop
done:
  push 4000 lw print
