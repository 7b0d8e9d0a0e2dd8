/* expect output: 1 */
  push 1 print push end js
  push 2 print
end:
