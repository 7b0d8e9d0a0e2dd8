class Main {
  public static void main(String[] args) {
    System.out.println(new Other().main());
  }
}
class Other { int main() { return twice(4); } int twice(int n) { return 2 * n; } }
// expect output: 8
