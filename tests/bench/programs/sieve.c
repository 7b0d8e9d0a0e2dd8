#include <stdio.h>
#include <stdlib.h>

static int countPrimes(int limit) {
  char* composite = calloc(limit + 1, 1);
  int count = 0;
  for (int i = 2; i <= limit; i++) {
    if (composite[i]) continue;
    count++;
    for (int multiple = i + i; multiple <= limit; multiple += i) composite[multiple] = 1;
  }
  free(composite);
  return count;
}

int main(void) {
  int total = 0;
  for (int round = 0; round < 400; round++) total += countPrimes(100000 + round);
  printf("%d\n", total);
}
