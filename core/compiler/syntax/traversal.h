#pragma once

// Ways through the tree that need no recursion.
//
// The parser limits how deeply a program can nest, so the phases can simply recurse. But two shapes
// are flat in the text and deep in the tree, and they have no limit: `a + b + c + ...` and
// `if ... else if ... else if ...`. We call them chains. A chain of 100,000 links would overflow
// the call stack, so a phase gets its links from here as a list, and handles them in a loop.

#include <algorithm>
#include <vector>

#include "compiler/syntax/ast.h"

namespace fool {

// For `a + b - c`, the nodes of `+` and of `-`: the operations in the order in which they happen.
// The chain goes down the left side of the tree as far as `isLink` holds.
template <class IsLink>
std::vector<ExprId> operatorChain(const Ast& ast, ExprId last, const IsLink& isLink) {
  std::vector<ExprId> links;
  for (ExprId id = last; isLink(id); id = ast.exprs[id].left) links.push_back(id);
  std::reverse(links.begin(), links.end());
  return links;
}

// An `if`, and each `if` that is the whole `else` branch of the one before it.
std::vector<ExprId> elseIfChain(const Ast& ast, ExprId first);
std::vector<StmtId> elseIfChain(const Ast& ast, StmtId first);

// An expression and all its parts, each before its own parts, from left to right.
std::vector<ExprId> expressionsIn(const Ast& ast, ExprId root);
// The same for statements. It does not go into the functions that they declare.
std::vector<StmtId> statementsIn(const Ast& ast, StmtId root);

}  // namespace fool
