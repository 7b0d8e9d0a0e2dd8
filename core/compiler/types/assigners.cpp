#include "compiler/types/assigners.h"

#include "compiler/syntax/traversal.h"

namespace fool {

// Methods do not count: a class sees nothing of the top level.
Assigners::Assigners(const Ast& ast, const Names& names)
    : ast_(ast), names_(names), variables_(ast.variables.size()), functions_(ast.functions.size()) {
  for (const FunctionId function : ast.functions.keys()) {
    if (names.functions[function].owner) continue;
    for (const StmtId id : statementsIn(ast, ast.functions[function].body)) {
      survey(function, ast.stmts[id]);
    }
  }
}

bool Assigners::isLeftTo(FunctionId body, VariableId variable) const {
  const Assigned& assigned = variables_[variable];
  if (!assigned.by) return true;
  if (assigned.by != body || assigned.byOthersToo) return false;
  // In the middle of a chain of calls, it might be called again before it has returned.
  return !functions_[body].makes || !functions_[body].receives;
}

void Assigners::survey(FunctionId function, const Stmt& stmt) {
  if (const VariableId target = stmt.target ? names_.uses[stmt.target].variable : VariableId{}) {
    Assigned& assigned = variables_[target];
    if (assigned.by && assigned.by != function) assigned.byOthersToo = true;
    assigned.by = function;
  }
  if (stmt.variable) surveyCalls(function, ast_.variables[stmt.variable].initializer);
  for (const ExprId part : {stmt.target, stmt.value}) surveyCalls(function, part);
  for (const ExprId argument : stmt.arguments) surveyCalls(function, argument);
}

void Assigners::surveyCalls(FunctionId function, ExprId root) {
  for (const ExprId id : expressionsIn(ast_, root)) {
    const FunctionId callee = names_.uses[id].function;
    if (!callee) continue;
    functions_[function].makes = true;
    functions_[callee].receives = true;
  }
}

}  // namespace fool
