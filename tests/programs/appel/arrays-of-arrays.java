class Main {
  public static void main(String[] args) {
    int[][] rows = new int[3][];
    rows[2] = new int[4];
    rows[2][3] = 7;
    if (rows[0] == null) System.out.println(rows.length * rows[2].length + rows[2][3]);
  }
}
// expect output: 19
