#include <stdio.h>
#include <stdlib.h>

typedef struct Node Node;
typedef int Eval(const Node*, int);
struct Node {
  Eval* eval;
  int number;
  const Node *left, *right;
};

static int eval(const Node* node, int x) { return node->eval(node, x); }
static int variable(const Node* self, int x) { return x; }
static int number(const Node* self, int x) { return self->number; }
static int sum(const Node* self, int x) { return eval(self->left, x) + eval(self->right, x); }
static int difference(const Node* self, int x) { return eval(self->left, x) - eval(self->right, x); }
static int choice(const Node* self, int x) {
  return x < self->number ? eval(self->left, x + 1) : eval(self->right, x - 1);
}

static Node* build(int depth, int seed) {
  Node* node = malloc(sizeof(Node));
  int kind = seed % 5;
  if (depth == 0) {
    *node = (Node){kind < 2 ? number : variable, kind + 1};
  } else if (kind < 2) {
    *node = (Node){sum, 0, build(depth - 1, seed * 2 + 1), build(depth - 1, seed + 3)};
  } else if (kind < 4) {
    *node = (Node){difference, 0, build(depth - 1, seed + 1), build(depth - 1, seed * 3)};
  } else {
    *node = (Node){choice, seed, build(depth - 1, seed + 2), build(depth - 1, seed + 4)};
  }
  return node;
}

int main(void) {
  const Node* tree = build(10, 1);
  int total = 0;
  for (int i = 1; i <= 360000; i++) total += eval(tree, i / 3000);
  printf("%d\n", total);
}
