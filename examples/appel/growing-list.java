/* fool: lang=appel memory=64 */
/* A list that outgrows its array
   Each time the array is full, a longer one takes
   its place. Nothing frees the old ones, until the
   heap runs short and the collector sweeps them. */

class Growing {
  public static void main(String[] args) {
    IntList list = new IntList().init();
    int n = 1;
    while (n <= 9) {
      list.add(n * n);
      n = n + 1;
    }
    System.out.println(list.last());
  }
}

class IntList {
  int[] items;
  int size;

  public IntList init() {
    items = new int[1];
    return this;
  }

  public void add(int value) {
    if (size == items.length) items = this.longer();
    items[size] = value;
    size = size + 1;
  }

  public int last() { return items[size - 1]; }

  private int[] longer() {
    int[] copy = new int[size + 2];
    int i = 0;
    while (i < size) {
      copy[i] = items[i];
      i = i + 1;
    }
    return copy;
  }
}

/* expect output: 81 */
