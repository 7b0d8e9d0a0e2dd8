#include <stdio.h>

static int fold(int (*f)(int, int), int context, int (*combine)(int, int), int low, int high) {
  if (low == high) return f(context, low);
  int middle = (low + high) / 2;
  return combine(fold(f, context, combine, low, middle),
                 fold(f, context, combine, middle + 1, high));
}

static int plus(int a, int b) { return a + b; }
static int larger(int a, int b) { return a >= b ? a : b; }
static int distance(int i, int j) { return i >= j ? i - j : j - i; }
static int product(int i, int j) { return i * j / 1000; }

static int row(int columns, int i) {
  return fold(distance, i, plus, 1, columns) / 1000 + fold(product, i, larger, 1, columns);
}

int main(void) { printf("%d\n", fold(row, 3000, plus, 1, 3000)); }
