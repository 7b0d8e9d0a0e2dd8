class Main {
  public static void main(String[] args) {
    T t = new T();
    t.me(1).two(t.say(2), t.say(3));
    t.cells(4)[t.say(0)] = t.say(5);
  }
}
class T {
  int say(int n) { System.out.println(n); return n; }
  T me(int n) { say(n); return this; }
  int[] cells(int n) { return new int[say(n)]; }
  void two(int a, int b) { System.out.println(a - b); }
}
// expect output: 1 2 3 -1 4 0 5
