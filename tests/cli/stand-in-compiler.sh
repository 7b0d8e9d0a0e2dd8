#!/bin/sh
# Stands in for a student's compiler: ours, with one deliberate bug.
# usage: stand-in-compiler.sh FOOL BUG FILE
fool=$1 bug=$2 file=$3

build() { "$fool" build --lang lcmc "$file"; }
# Like the course's compiler, it writes FILE.asm and chats on standard output.
edit() {
  assembly=$(build) || exit 1
  echo "Generating code."
  printf '%s\n' "$assembly" | sed "$1" >"$file.asm"
}

case $bug in
  none) edit '' ;;
  to-standard-output) build ;;
  errors-exit-with-zero) build 2>&1 || true ;;
  subtraction-adds) edit 's/^\( *\)sub\b/\1add/' ;;
  forgets-fp) edit 's/^\( *\)sfp\b/\1pop/' ;;
  forgets-labels) edit '/^[A-Za-z0-9]*:/d' ;;
  accepts-everything) build || echo halt ;;
  rejects-everything) echo "line 1: <syntax> & error" >&2 && exit 1 ;;
  hangs) sleep 600 ;;
esac
