#include <stdio.h>

enum { n = 440 };
int a[n][n], b[n][n], c[n][n];

static void fill(int matrix[n][n], int seed) {
  for (int i = 0; i < n; i++) {
    for (int j = 0; j < n; j++) matrix[i][j] = (i * seed + j) % 10;
  }
}

int main(void) {
  fill(a, 3);
  fill(b, 7);
  int check = 0;
  for (int i = 0; i < n; i++) {
    for (int j = 0; j < n; j++) {
      int sum = 0;
      for (int k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      c[i][j] = sum;
      check = (check * 31 + sum) % 1000003;
    }
  }
  printf("%d\n", check);
}
