class Main {
  public static void main(String[] args) {
    int length = 3;
    Box box = new Box();
    box.length = new int[length];
    System.out.println(box.length.length + box.length());
  }
}
class Box { int[] length; int length() { return length.length; } }
// expect output: 6
