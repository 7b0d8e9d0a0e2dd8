class Main {
  public static void main(String[] args) {
    Flag f = new Flag();
    boolean[] all = new boolean[2];
    all[1] = !f.on;
    f.on = all[0] != all[1];
    if (f.same(true) && !all[0]) System.out.println(1); else System.out.println(0);
  }
}
class Flag { boolean on; boolean same(boolean b) { return on == b; } }
// expect output: 1
