package shop; // expect error: foreign-syntax

import java.util.ArrayList; // expect error: foreign-syntax
import java.util.List;

public class Shop {
  public static void main(String[] args) {
    List<Integer> prices = new ArrayList<>(); // expect error: foreign-syntax
    int total = 0;
    for (int i = 0; i < 3; i++) { // expect error: foreign-syntax
      total = total + i;
    }
    for (int i = 0; i < 3; i++) total = total + i;
    total += 2; // expect error: foreign-syntax
    total--; // expect error: foreign-syntax
    long wide = total; // expect error: foreign-syntax
    String label = null; // expect error: outside-subset
    System.out.println("total"); // expect error: foreign-syntax
    System.out.print(total); // expect error: foreign-syntax
    System.out.println(total > 0); // expect error: outside-subset
    System.out.println(args.length); // expect error: outside-subset
    System.out.println(Till.round(3));
    System.out.println(new Till(5).add(1, 2));
    System.out.println(missing); // expect error: undeclared-name
  }
}

class Till {
  int cash = 10; // expect error: foreign-syntax

  Till(int start) { cash = start; } // expect error: foreign-syntax

  static int round(int n) { return n; } // expect error: foreign-syntax

  int add(int a) { return a; }
  int add(int a, int b) { return a + b; } // expect error: outside-subset

  int sign(int n) {
    return n < 0 ? -1 : 1; // expect error: foreign-syntax
  }
}
