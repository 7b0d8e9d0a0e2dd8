class Main {
  public static void main(String[] args) {
    System.out.println(new A().f());
  }
}
class A {
  int x;
  int f() {
    x = 40;
    int unset;
    A none;
    int x = x + 1;
    if (none == null) return x + unset;
    return 9;
    x = 2;
  }
}
// expect output: 1
