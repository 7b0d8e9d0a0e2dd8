class Main {
  public static void main(String[] args) {
    System.out.println(010);
    System.out.println(0);
    System.out.println(-017);
    System.out.println(037777777777);
    System.out.println(-2147483648);
  }
}
// expect output: 8 0 -15 -1 -2147483648
