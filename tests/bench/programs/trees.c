#include <stdio.h>
#include <stdlib.h>

typedef struct Tree {
  struct Tree *left, *right;
} Tree;

static Tree* build(int depth) {
  Tree* tree = malloc(sizeof(Tree));
  tree->left = depth > 0 ? build(depth - 1) : NULL;
  tree->right = depth > 0 ? build(depth - 1) : NULL;
  return tree;
}

static int size(const Tree* tree) {
  return tree->left ? 1 + size(tree->left) + size(tree->right) : 1;
}

static void destroy(Tree* tree) {
  if (!tree) return;
  destroy(tree->left);
  destroy(tree->right);
  free(tree);
}

static int churn(int times, int depth) {
  int total = 0;
  for (int i = 0; i < times; i++) {
    Tree* tree = build(depth);
    total += size(tree);
    destroy(tree);
  }
  return total;
}

int main(void) {
  const Tree* kept = build(16);
  printf("%d\n", churn(4000, 8));
  printf("%d\n", churn(500, 12));
  printf("%d\n", churn(120, 15));
  printf("%d\n", size(kept));
}
