/* `js` sets `ra` even when it returns.
   expect output: 3 9 */
  push function js
  lra print halt
function:
  lra print js
