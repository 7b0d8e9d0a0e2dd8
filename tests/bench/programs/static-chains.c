#include <stdio.h>

/* C has no nested functions, so the outer variables are passed along. */
static int overZ(int radius, int w, int x, int y, int z) {
  if (z > radius) return 0;
  return (w * w + x * x + y * y + z * z <= radius * radius) + overZ(radius, w, x, y, z + 1);
}

static int overY(int radius, int w, int x, int y) {
  return y > radius ? 0 : overZ(radius, w, x, y, -radius) + overY(radius, w, x, y + 1);
}

static int overX(int radius, int w, int x) {
  return x > radius ? 0 : overY(radius, w, x, -radius) + overX(radius, w, x + 1);
}

static int overW(int radius, int w) {
  return w > radius ? 0 : overX(radius, w, -radius) + overW(radius, w + 1);
}

int main(void) { printf("%d\n", overW(36, -36)); }
