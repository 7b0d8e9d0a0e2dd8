/** Programs whose line numbers the tests rely on. */

export const calls = `int square(int n) {
  int result = n * n;
  return result;
}
int main() {
  int total = square(3);
  write(total);
  total = total + square(4);
  write(total);
  return 7;
}`;

export const nested = `let
  int outer(int x)
    let int inner(int y)
      x + y;
    in inner(2);
in print(outer(40));`;

export const shapes = `class Shape {
  int sides() 0;
  int corners() this.sides();
}
class Square implements Shape (int size) {
  int sides() 4;
};
let Shape shape = new Square(5);
in print(shape.corners());`;

export const garbage = `/* fool: lang=fool17 memory=90 */
class Box (int value) { int get() value; };
let
  Box kept = new Box(42);
  int make(int n) new Box(n).get();
  int many(int n) if n == 0 then { 0 } else { many(n - 1) + many(n - 1) + make(n) };
in print(many(5) + kept.get());`;

export const cycle = `class Node {
  Node next;
  void link(Node other) { next = other; }
}
int main() {
  Node a = new Node();
  Node b = new Node();
  a.link(b);
  b.link(a);
  return 0;
}`;

export const endless = `int main() {
  int i = 0;
  while (true) { write(i); i = i + 1; }
  return 0;
}`;

/** It has made the whole list when it reaches line 9. */
export const list = (length: number) => `class Node {
  int value; Node next;
  Node(int v, Node n) { value = v; next = n; }
}
int main() {
  Node head = null;
  int i = 0;
  while (i < ${length}) { head = new Node(i, head); i = i + 1; }
  write(i);
  while (i < 1000000) { i = i + 1; }
  return 0;
}`;
