class Main {
  public static void main(String[] args) {
    int write = 1, read = 2, print = 3, let = 4, in = 5, bool = 6;
    System.out.println(write + read + print + let + in + bool);
  }
}
// expect output: 21
