#include <stdio.h>

enum { n = 2000000 };
static int a[n];

static void sort(int low, int high) {
  if (low >= high) return;
  int pivot = a[(low + high) / 2], i = low, j = high;
  while (i <= j) {
    while (a[i] < pivot) i++;
    while (a[j] > pivot) j--;
    if (i <= j) {
      int swapped = a[i];
      a[i++] = a[j];
      a[j--] = swapped;
    }
  }
  sort(low, j);
  sort(i, high);
}

int main(void) {
  int seed = 1, check = 0;
  for (int i = 0; i < n; i++) a[i] = seed = (seed * 421 + 54773) % 4194301;
  sort(0, n - 1);
  for (int i = 0; i < n; i++) check = (check * 31 + a[i]) % 1000003;
  printf("%d\n", check);
}
