#include "compiler/codegen/ownership.h"

#include <vector>

#include "compiler/syntax/traversal.h"

namespace fool::codegen {

Ownership::Ownership(const Ast& ast, const Names& names, const Typing& typing, bool counted)
    : ast_(ast),
      names_(names),
      typing_(typing),
      counted_(counted),
      variables_(ast.variables.size()),
      functions_(ast.functions.size()) {
  if (!counted) return;
  for (const FunctionId id : ast.functions.keys()) {
    const FunctionEntry::Kind kind = names_.functions[id].kind;
    if (kind == FunctionEntry::Kind::Function) continue;
    countStores(ast.functions[id].body, kind == FunctionEntry::Kind::Constructor);
  }

  // Only what keeps one value for all its life can borrow it.
  for (const VariableId id : ast.variables.keys()) {
    const VariableEntry& entry = names_.variables[id];
    const ExprId initializer = ast.variables[id].initializer;
    variables_[id].takes = counts(typing.variables[id]) &&
                           (entry.kind == VariableEntry::Kind::Field || entry.isAssigned ||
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
  return counted_ && type != Types::null && typing_.types[type].isReference();
}

bool Ownership::isSetOnce(VariableId id) const {
  return counted_ && names_.variables[id].kind == VariableEntry::Kind::Field &&
         variables_[id].stores <= 1;
}

bool Ownership::handsOver(const Stmt& assignment) const {
  const VariableId source = typing_.uses[assignment.value].variable;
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
  const VariableId variable = typing_.uses[id].variable;
  const bool isField = variable && names_.variables[variable].kind == VariableEntry::Kind::Field;
  return isField ? variable : VariableId{};
}

// Fields are private and reached only through `this`, so members hold all of their assignments.
void Ownership::countStores(StmtId id, bool runsOnce) {
  if (!id) return;
  const Stmt& stmt = ast_.stmts[id];
  if (stmt.kind == Stmt::Kind::Assign) {
    if (const VariableId field = fieldOf(stmt.target)) variables_[field].stores += runsOnce ? 1 : 2;
  }
  for (const StmtId inner : stmt.statements) countStores(inner, runsOnce);
  if (stmt.kind == Stmt::Kind::While) countStores(stmt.body, /*runsOnce=*/false);
  if (stmt.kind != Stmt::Kind::If) return;
  const std::vector<StmtId> chain = elseIfChain(ast_, id);
  for (const StmtId link : chain) countStores(ast_.stmts[link].body, runsOnce);
  countStores(ast_.stmts[chain.back()].otherwise, runsOnce);
}

// Its value is kept alive until the function returns or the variable's block ends.
bool Ownership::isLasting(ExprId id) const {
  const VariableId variable = typing_.uses[id].variable;
  return isStable(id) && (!variable || fieldOf(id) || !names_.variables[variable].isAssigned);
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
    const VariableId source = typing_.uses[stmt.value].variable;
    const VariableEntry& entry = names_.variables[source];
    if (entry.kind == VariableEntry::Kind::Parameter && !entry.isAssigned &&
        counts(typing_.variables[source])) {
      variables_[source] = {.takes = true, .handedTo = stmt.target};
    }
  }
}

void Ownership::findOriginals() {
  std::vector<FunctionId> overrides;
  for (FunctionId id : ast_.functions.keys()) {
    for (; !functions_[id].original && names_.functions[id].overridden;
         id = names_.functions[id].overridden) {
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
  const FunctionId callee = typing_.uses[id].function;
  if (!callee) return;
  if (call.kind == Expr::Kind::MethodCall && !isStable(call.left)) {
    functions_[callee].takesReceiver = true;
  }
  const std::vector<VariableId>& parameters = ast_.functions[callee].parameters;
  for (size_t i = 0; i < call.arguments.size(); ++i) {
    if (counts(typing_.variables[parameters[i]]) && !isStable(call.arguments[i])) {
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

}  // namespace fool::codegen
