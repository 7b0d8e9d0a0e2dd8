class Main {
  public static void main(String[] args) {
    Wide w = new Wide();
    w.q = 5;
    if (w.next == null) System.out.println(w.a + w.q);
  }
}
class Wide { int a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q; Wide next; }
// expect output: 5
