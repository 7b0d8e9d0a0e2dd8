/* fool: lang=appel memory=200 */
/* The sieve of Eratosthenes
   An array knows its length, which is its first
   word. The object holds the array, and each index
   is checked before it is used. */

class Primes {
  public static void main(String[] args) {
    System.out.println(new Sieve().primesBelow(12));
  }
}

class Sieve {
  boolean[] crossed;

  public int primesBelow(int limit) {
    int found;
    int n;
    crossed = new boolean[limit];
    found = 0;
    n = 2;
    while (n < crossed.length) {
      if (!crossed[n]) {
        System.out.println(n);
        found = found + 1;
        this.crossOut(n);
      }
      n = n + 1;
    }
    return found;
  }

  private void crossOut(int prime) {
    int multiple = prime * prime;
    while (multiple < crossed.length) {
      crossed[multiple] = true;
      multiple = multiple + prime;
    }
  }
}

/* expect output: 2 3 5 7 11 5 */
