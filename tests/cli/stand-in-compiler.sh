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
  rejects-everything) cat "$file" >/dev/null && echo "line 1: <syntax> & error" >&2 && exit 1 ;;
  stays-open) edit '' && sleep 600 ;;
  writes-to-a-fixed-name) assembly=$(build) && echo "$assembly" >code.asm ;;
  ignores-argument) echo 'print(1);' | "$fool" build - >fixed.fool.asm && sleep 600 ;;
  chats-then-fails) seq 500 && cat "$file" && echo "the real error" && exit 1 ;;
  crashes-on-errors) build 2>/dev/null || kill -SEGV $$ ;;
  throws-on-errors)
    build 2>/dev/null || printf 'java.lang.NullPointerException\n\tat A.b(A.java:7)\n' >&2
    ;;
  hangs) sleep 600 ;;
esac
