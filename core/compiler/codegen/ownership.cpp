#include "compiler/codegen/ownership.h"

#include <vector>

namespace fool {

Ownership::Ownership(const Ast& ast, const Model& model, bool counted)
    : ast_(ast),
      model_(model),
      counted_(counted),
      variables_(ast.variables.size()),
      functions_(ast.functions.size()) {
  if (!counted) return;
  for (const FunctionId id : ast.functions.keys()) {
    const FunctionFacts::Kind kind = model.functions[id].kind;
    if (kind == FunctionFacts::Kind::Function) continue;
    countStores(ast.functions[id].body, kind == FunctionFacts::Kind::Constructor);
  }

  // Only what keeps one value for all its life can borrow it.
  for (const VariableId id : ast.variables.keys()) {
    const VariableFacts& facts = model.variables[id];
    const ExprId initializer = ast.variables[id].initializer;
    variables_[id].takes =
        counts(facts.type) && (facts.kind == VariableFacts::Kind::Field || facts.assigned ||
                               (initializer && !isLasting(initializer)));
  }
  for (const Class& declaration : ast.classes) {
    if (declaration.constructor) findHandovers(ast.functions[declaration.constructor]);
  }
  findOriginals();
  for (const ExprId id : ast.exprs.keys()) noteCall(id);
  makeOverridesAgree();
}

bool Ownership::counts(TypeId type) const {
  return counted_ && type != Types::null && model_.types[type].isReference();
}

bool Ownership::isSetOnce(VariableId id) const {
  return counted_ && model_.variables[id].kind == VariableFacts::Kind::Field &&
         variables_[id].stores <= 1;
}

bool Ownership::handsOver(const Stmt& assignment) const {
  const VariableId source = model_.exprs[assignment.value].variable;
  return source && variables_[source].handedTo == assignment.target;
}

// Assignment is a statement and functions do not nest, so no expression can change a local.
bool Ownership::isStable(ExprId id) const {
  const Expr::Kind kind = ast_.exprs[id].kind;
  if (kind == Expr::Kind::Null || kind == Expr::Kind::This) return true;
  if (const VariableId field = fieldOf(id)) return isSetOnce(field);
  return kind == Expr::Kind::Name;
}

// It gives up on a deep tree, which only costs a retain and keeps the answer quick.
bool Ownership::isQuiet(ExprId id, int levels) const {
  if (!id) return true;
  const Expr& expr = ast_.exprs[id];
  switch (expr.kind) {
    case Expr::Kind::Call:
    case Expr::Kind::MethodCall:
    case Expr::Kind::SuperCall:
    case Expr::Kind::New:
    case Expr::Kind::NewArray: return false;
    default: return levels > 0 && isQuiet(expr.left, levels - 1) && isQuiet(expr.right, levels - 1);
  }
}

VariableId Ownership::fieldOf(ExprId id) const {
  const VariableId variable = model_.exprs[id].variable;
  const bool isField = variable && model_.variables[variable].kind == VariableFacts::Kind::Field;
  return isField ? variable : VariableId{};
}

// Fields are private and reached only through `this`, so members hold all of their assignments.
void Ownership::countStores(StmtId id, bool runsOnce) {
  if (!id) return;
  for (; const StmtId next = ast_.elseIf(ast_.stmts[id]); id = next) {
    countStores(ast_.stmts[id].body, runsOnce);
  }
  const Stmt& stmt = ast_.stmts[id];
  if (stmt.kind == Stmt::Kind::Assign) {
    if (const VariableId field = fieldOf(stmt.target)) variables_[field].stores += runsOnce ? 1 : 2;
  }
  for (const StmtId inner : stmt.statements) countStores(inner, runsOnce);
  countStores(stmt.body, runsOnce && stmt.kind != Stmt::Kind::While);
  countStores(stmt.otherwise, runsOnce);
}

// Its value is kept alive until the function returns or the variable's block ends.
bool Ownership::isLasting(ExprId id) const {
  const VariableId variable = model_.exprs[id].variable;
  return isStable(id) && (!variable || fieldOf(id) || !model_.variables[variable].assigned);
}

// A constructor that opens with `next = n;` passes the count of `n` on to `next`, and from then on
// borrows from the field. That must happen on every path, so the search ends at the first branch.
void Ownership::findHandovers(const Function& constructor) {
  for (const StmtId id : ast_.stmts[constructor.body].statements) {
    const Stmt& stmt = ast_.stmts[id];
    if (stmt.kind == Stmt::Kind::Expression) continue;
    if (stmt.kind != Stmt::Kind::Assign) return;
    const VariableId field = fieldOf(stmt.target);
    if (!field || !isSetOnce(field) || ast_.exprs[stmt.value].kind != Expr::Kind::Name) continue;
    const VariableId source = model_.exprs[stmt.value].variable;
    const VariableFacts& facts = model_.variables[source];
    if (facts.kind == VariableFacts::Kind::Parameter && !facts.assigned && counts(facts.type)) {
      variables_[source] = {.takes = true, .handedTo = stmt.target};
    }
  }
}

void Ownership::findOriginals() {
  std::vector<FunctionId> overrides;
  for (FunctionId id : ast_.functions.keys()) {
    for (; !functions_[id].original && model_.functions[id].overridden;
         id = model_.functions[id].overridden) {
      overrides.push_back(id);
    }
    if (!functions_[id].original) functions_[id].original = id;
    for (const FunctionId method : overrides) functions_[method].original = functions_[id].original;
    overrides.clear();
  }
}

// A parameter borrows only if every call has something to lend. A temporary has no other holder,
// so the callee takes it over and releases it.
void Ownership::noteCall(ExprId id) {
  const Expr& call = ast_.exprs[id];
  const FunctionId callee = model_.exprs[id].function;
  if (!callee) return;
  if (call.kind == Expr::Kind::MethodCall && !isStable(call.left)) {
    functions_[callee].takesReceiver = true;
  }
  const std::vector<VariableId>& parameters = ast_.functions[callee].parameters;
  for (size_t i = 0; i < call.arguments.size(); ++i) {
    if (counts(model_.variables[parameters[i]].type) && !isStable(call.arguments[i])) {
      variables_[parameters[i]].takes = true;
    }
  }
}

// A caller cannot know which override it reaches, so what one of them takes, all take.
void Ownership::makeOverridesAgree() {
  const auto spread = [this](FunctionId from, FunctionId to) {
    functions_[to].takesReceiver |= functions_[from].takesReceiver;
    const std::vector<VariableId>& parameters = ast_.functions[from].parameters;
    for (size_t i = 0; i < parameters.size(); ++i) {
      variables_[ast_.functions[to].parameters[i]].takes |= takes(parameters[i]);
    }
  };
  for (const FunctionId id : ast_.functions.keys()) spread(id, functions_[id].original);
  for (const FunctionId id : ast_.functions.keys()) spread(functions_[id].original, id);
}

}  // namespace fool
