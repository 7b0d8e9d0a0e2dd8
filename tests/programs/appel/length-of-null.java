class Main {
  public static void main(String[] args) {
    int[] a = null;
    System.out.println(a.length); // expect fault: null-dereference
  }
}
