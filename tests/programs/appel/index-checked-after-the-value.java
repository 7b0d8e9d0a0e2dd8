class Main {
  public static void main(String[] args) {
    int[] a = new int[1];
    a[1] = new T().say(7); // expect fault: index-out-of-bounds
  }
}
class T { int say(int n) { System.out.println(n); return n; } }
// expect output: 7
