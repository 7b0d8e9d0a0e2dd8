#include "compiler/syntax/traversal.h"

namespace fool {

std::vector<ExprId> elseIfChain(const Ast& ast, ExprId first) {
  std::vector<ExprId> links;
  for (ExprId id = first; id; id = ast.elseIf(ast.exprs[id])) links.push_back(id);
  return links;
}

std::vector<StmtId> elseIfChain(const Ast& ast, StmtId first) {
  std::vector<StmtId> links;
  for (StmtId id = first; id; id = ast.elseIf(ast.stmts[id])) links.push_back(id);
  return links;
}

std::vector<ExprId> expressionsIn(const Ast& ast, ExprId root) {
  constexpr size_t usualSize = 16;
  std::vector<ExprId> found;
  std::vector<ExprId> waiting;  // the next one is at the back
  found.reserve(usualSize);
  waiting.reserve(usualSize);
  if (root) waiting.push_back(root);
  while (!waiting.empty()) {
    found.push_back(waiting.back());
    waiting.pop_back();
    const Expr& expr = ast.exprs[found.back()];
    if (expr.kind == Expr::Kind::Error) continue;
    waiting.insert(waiting.end(), expr.arguments.rbegin(), expr.arguments.rend());
    for (const ExprId part : {expr.right, expr.left, expr.condition}) {
      if (part) waiting.push_back(part);
    }
  }
  return found;
}

std::vector<StmtId> statementsIn(const Ast& ast, StmtId root) {
  std::vector<StmtId> found;
  std::vector<StmtId> waiting{root};
  while (!waiting.empty()) {
    const StmtId id = waiting.back();
    waiting.pop_back();
    if (!id) continue;
    found.push_back(id);
    const Stmt& stmt = ast.stmts[id];
    waiting.insert(waiting.end(), stmt.statements.rbegin(), stmt.statements.rend());
    waiting.insert(waiting.end(), {stmt.otherwise, stmt.body});
  }
  return found;
}

}  // namespace fool
