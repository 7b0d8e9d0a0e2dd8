/* expect fault: bad-jump */
here:
  push here push 1 add js
