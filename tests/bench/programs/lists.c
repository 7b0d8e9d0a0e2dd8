#include <stdio.h>
#include <stdlib.h>

typedef struct Cell {
  int value;
  struct Cell* next;
} Cell;

static Cell* cons(int value, Cell* next) {
  Cell* cell = malloc(sizeof(Cell));
  *cell = (Cell){value, next};
  return cell;
}

/* Frees the first cell. */
static Cell* rest(Cell* list) {
  Cell* next = list->next;
  free(list);
  return next;
}

int main(void) {
  int total = 0;
  for (int round = 0; round < 11000; round++) {
    Cell *list = NULL, *kept = NULL;
    int bound = round % 1000;
    for (int value = 1000; value > 0; value--) list = cons(value, list);
    for (; list; list = rest(list)) {
      if (list->value > bound) kept = cons(list->value - bound, kept);
    }
    for (; kept; kept = rest(kept)) total += kept->value;
    total %= 1000003;
  }
  printf("%d\n", total);
}
