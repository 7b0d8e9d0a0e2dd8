/* fool: lang=appel memory=200 */
/* Overriding in MiniJava
   `describe` is written once, in `Shape`, and calls
   `area` through the object's vtable. Step into it
   twice, and watch it reach two different methods. */

class Shapes {
  public static void main(String[] args) {
    System.out.println(new Square().of(5).describe());
    System.out.println(new Frame().of(5).describe());
  }
}

class Shape {
  int side;

  public Shape of(int length) {
    side = length;
    return this;
  }

  public int area() { return 0; }

  public int describe() { return side * 100 + this.area(); }
}

class Square extends Shape {
  public int area() { return side * side; }
}

class Frame extends Square {
  public int area() {
    int hole;
    hole = side - 2;
    return super.area() - hole * hole;
  }
}

/* expect output: 525 516 */
