class Main {
  public static void main(String[] args) {
    int[] a = new int[0 - 1]; // expect fault: negative-array-size
  }
}
