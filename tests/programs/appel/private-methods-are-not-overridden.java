class Main {
  public static void main(String[] args) {
    System.out.println(new B().call());
    System.out.println(new B().m(5));
  }
}
class A { private int m() { return 1; } int call() { return m(); } }
class B extends A { int m(int n) { return n; } }
// expect output: 1 5
