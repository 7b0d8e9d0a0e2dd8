class Main {
  public static void main(String[] args) {
    B b = new B();
    A a = b;
    a.x = 1;
    b.x = 2;
    System.out.println(a.x);
    System.out.println(b.x);
    System.out.println(b.ofA());
    System.out.println(a.own());
  }
}
class B extends A { int x; int own() { return x; } }
class A { int x; int ofA() { return x; } int own() { return 0; } }
// expect output: 1 2 1 2
