#include "compiler/types/flow.h"

#include <algorithm>
#include <cstdint>
#include <optional>

#include "compiler/syntax/traversal.h"

namespace fool {
namespace {

int32_t wrapped(int64_t value) {
  return static_cast<int32_t>(value);
}

// Literals, and operations on them: `true`, `!false`, `1 + 1 == 2`.
std::optional<int32_t> constantValue(const Ast& ast, ExprId id, int depthLeft = 32) {
  if (!id || depthLeft == 0) return {};
  const Expr& expr = ast.exprs[id];
  if (expr.kind == Expr::Kind::Int || expr.kind == Expr::Kind::Bool) return expr.value;
  if (expr.kind != Expr::Kind::Unary && expr.kind != Expr::Kind::Binary) return {};
  const auto left = constantValue(ast, expr.left, depthLeft - 1);
  if (!left) return {};
  const int64_t wide = *left;
  if (expr.kind == Expr::Kind::Unary) return wrapped(expr.op == Operator::Not ? wide == 0 : -wide);
  const auto right = constantValue(ast, expr.right, depthLeft - 1);
  const bool divides = expr.op == Operator::Divide || expr.op == Operator::Remainder;
  if (!right || (divides && *right == 0)) return {};
  switch (expr.op) {
    case Operator::Add: return wrapped(wide + *right);
    case Operator::Subtract: return wrapped(wide - *right);
    case Operator::Multiply: return wrapped(wide * *right);
    case Operator::Divide: return wrapped(wide / *right);
    case Operator::Remainder: return wrapped(wide % *right);
    case Operator::Equal: return *left == *right;
    case Operator::NotEqual: return *left != *right;
    case Operator::Less: return *left < *right;
    case Operator::LessEqual: return *left <= *right;
    case Operator::Greater: return *left > *right;
    case Operator::GreaterEqual: return *left >= *right;
    case Operator::And: return *left != 0 && *right != 0;
    case Operator::Or: return *left != 0 || *right != 0;
    default: return {};
  }
}

}  // namespace

bool canFallThrough(const Ast& ast, StmtId id) {
  if (!id) return true;
  const Stmt& stmt = ast.stmts[id];
  switch (stmt.kind) {
    case Stmt::Kind::Error:  // it may have been meant as a `return`
    case Stmt::Kind::Return: return false;
    case Stmt::Kind::Block:
      return std::all_of(stmt.statements.begin(), stmt.statements.end(),
                         [&](StmtId inner) { return canFallThrough(ast, inner); });
    case Stmt::Kind::If: {
      const std::vector<StmtId> chain = elseIfChain(ast, id);
      for (const StmtId link : chain) {
        if (canFallThrough(ast, ast.stmts[link].body)) return true;
      }
      return canFallThrough(ast, ast.stmts[chain.back()].otherwise);
    }
    case Stmt::Kind::While: return constantValue(ast, stmt.value) != 1;
    default: return true;
  }
}

}  // namespace fool
