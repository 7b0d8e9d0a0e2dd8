#include "compiler/types/assigners.h"

namespace fool {

void Assigners::survey(FunctionId function, Scopes& scopes) {
  scopes.open();
  for (const VariableId parameter : ast_.functions[function].parameters) {
    scopes.declare({ast_.variables[parameter].name, parameter});
  }
  surveyStatement(ast_.functions[function].body, function, scopes);
  scopes.close();
}

bool Assigners::isLeftTo(FunctionId body, VariableId variable) const {
  const Assigned& assigned = variables_[variable];
  if (!assigned.by) return true;
  if (assigned.by != body || assigned.byOthersToo) return false;
  // In the middle of a chain of calls, it might be called again before it has returned.
  return !functions_[body].makes || !functions_[body].receives;
}

void Assigners::surveyStatement(StmtId id, FunctionId function, Scopes& scopes) {
  if (!id) return;
  for (; const StmtId next = ast_.elseIf(ast_.stmts[id]); id = next) {
    surveyCalls(ast_.stmts[id].value, function, scopes);
    surveyStatement(ast_.stmts[id].body, function, scopes);
  }
  const Stmt& stmt = ast_.stmts[id];
  if (stmt.variable) {
    surveyCalls(ast_.variables[stmt.variable].initializer, function, scopes);
    scopes.declare({ast_.variables[stmt.variable].name, stmt.variable});
  }
  if (stmt.target && ast_.exprs[stmt.target].kind == Expr::Kind::Name) {
    const Symbol* target = scopes.find(ast_.exprs[stmt.target].name);
    if (target != nullptr && target->variable) {
      Assigned& assigned = variables_[target->variable];
      if (assigned.by && assigned.by != function) assigned.byOthersToo = true;
      assigned.by = function;
    }
  }
  for (const ExprId expr : {stmt.target, stmt.value}) surveyCalls(expr, function, scopes);
  for (const ExprId argument : stmt.arguments) surveyCalls(argument, function, scopes);
  for (const StmtId branch : {stmt.body, stmt.otherwise}) surveyStatement(branch, function, scopes);
  for (const StmtId inner : stmt.statements) surveyStatement(inner, function, scopes);
}

// Calls of methods do not count: a class sees nothing of a block.
void Assigners::surveyCalls(ExprId id, FunctionId function, const Scopes& scopes) {
  while (id) {
    const Expr& expr = ast_.exprs[id];
    const Symbol* callee = expr.kind == Expr::Kind::Call ? scopes.find(expr.name) : nullptr;
    if (callee != nullptr && callee->function) {
      functions_[function].makes = true;
      functions_[callee->function].receives = true;
    }
    surveyCalls(expr.condition, function, scopes);
    // The side along which a chain goes on is left to the loop.
    const bool leansRight = expr.kind == Expr::Kind::If;
    surveyCalls(leansRight ? expr.left : expr.right, function, scopes);
    id = leansRight ? expr.right : expr.left;
    for (const ExprId argument : expr.arguments) surveyCalls(argument, function, scopes);
  }
}

}  // namespace fool
