// Statements and declarations have no type of their own, but they ask for one: a condition must be
// a truth value, and a variable's new value must fit the variable.

#include "compiler/names/messages.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/traversal.h"
#include "compiler/types/context.h"
#include "compiler/types/flow.h"

namespace fool::checker {
namespace {

void narrow(Context& c, VariableId variable, TypeId assigned) {
  if (!c.narrowing.canNarrow(variable, c.function)) return;
  // After a faulty value nothing is known, so nothing about the variable is an error either.
  const bool isObject = c.typing.types[assigned].classId || assigned == Types::error;
  const bool isNarrower = isObject && c.typing.typeOf(variable).classId &&
                          c.subtyping.isSubtype(assigned, c.typing.variables[variable]);
  c.narrowing.set(variable, isNarrower ? assigned : TypeId{});
}

void checkAssignment(Context& c, const Stmt& stmt) {
  const Expr& target = c.ast.exprs[stmt.target];
  const TypeId targetType = check(c, stmt.target);
  const VariableId variable = c.typing.uses[stmt.target].variable;
  if (target.kind == Expr::Kind::Index) {
    expect(c, stmt.value, targetType, {"the assigned element"});
  } else if (variable && target.kind != Expr::Kind::Call) {
    const TypeId declared = c.typing.exprs[stmt.target] = c.typing.variables[variable];
    const Purpose purpose{"the value assigned to", target.name,
                          c.ast.variables[variable].name.span};
    narrow(c, variable, expect(c, stmt.value, declared, purpose));
  } else {
    checkValue(c, stmt.value);
    if (targetType == Types::error) return;
    c.problems.report({Code::NotAssignable, target.span, "this cannot be assigned to",
                       "the left of `=` is a place that holds a value, like a variable; "
                       "to compare, write `==`"});
  }
}

// Each branch narrows variables in its own way. After the `if`, only what all agree on is known.
void checkIfStatement(Context& c, StmtId id) {
  struct Branch {
    size_t mark;
    std::vector<Narrowing::Fact> outcome;
  };
  std::vector<Branch> branches;
  const std::vector<StmtId> chain = elseIfChain(c.ast, id);
  for (const StmtId link : chain) {
    expect(c, c.ast.stmts[link].value, Types::boolean, {"the condition of `if`"});
    const size_t mark = c.narrowing.mark();
    checkStatement(c, c.ast.stmts[link].body);
    if (c.rules.narrowsVariables) branches.push_back({mark, c.narrowing.undo(mark)});
  }
  checkStatement(c, c.ast.stmts[chain.back()].otherwise);
  for (auto branch = branches.rbegin(); branch != branches.rend(); ++branch) {
    c.narrowing.join(branch->mark, branch->outcome, c.subtyping);
  }
}

void checkReturn(Context& c, const Stmt& stmt) {
  if (!c.function) {
    checkNoFunction(c, stmt.value, "the program's result");
    return;
  }
  const Function& function = c.ast.functions[c.function];
  const TypeId result = c.typing.resultOf(c.function);
  const Span declared = function.result ? c.ast.typeNames[function.result].span : Span{};
  if (!stmt.value) {
    if (c.subtyping.isSubtype(Types::nothing, result)) return;
    return c.problems.report({Code::MissingReturn,
                              stmt.span,
                              concat("this `return` needs a value of type ", c.quoted(result)),
                              "only a `void` function returns nothing",
                              {{declared, "declared here"}}});
  }
  check(c, stmt.value);
  if (result != Types::nothing || !(c.rules.voidMayReturnValue || c.rules.subsetOfJava)) {
    return expectFit(c, stmt.value, result, {"the result of", function.name, declared});
  }
  const bool isAllowed = c.rules.voidMayReturnValue;
  c.problems.report({isAllowed ? Code::DroppedResult : Code::TypeMismatch,
                     c.ast.exprs[stmt.value].span,
                     concat(quoted(c.ast, function.name), " has no result, so ",
                            isAllowed ? "this value is dropped" : "it cannot return this"),
                     "write `return;`, or declare a result type"});
}

void checkAlwaysReturns(Context& c, FunctionId id) {
  const Function& function = c.ast.functions[id];
  const TypeId result = c.typing.resultOf(id);
  if (result == Types::nothing || result == Types::error) return;
  if (!canFallThrough(c.ast, function.body)) return;
  const uint32_t end = c.ast.stmts[function.body].span.end;
  c.problems.report({Code::MissingReturn,
                     {end - 1, end},
                     concat(quoted(c.ast, function.name), " can end without returning a value"),
                     concat("end every path with a `return` of type ", c.quoted(result),
                            ", or make the result `void`"),
                     {{c.ast.typeNames[function.result].span, "its result is declared here"}}});
}

}  // namespace

void checkStatement(Context& c, StmtId id) {
  if (!id) return;
  const Stmt& stmt = c.ast.stmts[id];
  switch (stmt.kind) {
    case Stmt::Kind::Error: break;
    case Stmt::Kind::Block:
      for (const StmtId inner : stmt.statements) checkStatement(c, inner);
      break;
    case Stmt::Kind::Variable: checkInitializer(c, stmt.variable); break;
    case Stmt::Kind::Function: checkFunction(c, stmt.function); break;
    case Stmt::Kind::Assign: checkAssignment(c, stmt); break;
    case Stmt::Kind::Expression: check(c, stmt.value); break;
    case Stmt::Kind::Print:
      for (const ExprId argument : stmt.arguments) checkPrinted(c, argument);
      break;
    case Stmt::Kind::Return: checkReturn(c, stmt); break;
    case Stmt::Kind::If: checkIfStatement(c, id); break;
    case Stmt::Kind::While:
      expect(c, stmt.value, Types::boolean, {"the condition of `while`"});
      checkStatement(c, stmt.body);
      break;
  }
}

void checkInitializer(Context& c, VariableId id) {
  const Variable& variable = c.ast.variables[id];
  if (!variable.initializer) return;
  const Purpose purpose{"the initialiser of", variable.name};
  narrow(c, id, expect(c, variable.initializer, c.typing.variables[id], purpose));
}

void checkFunction(Context& c, FunctionId id) {
  const StmtId body = c.ast.functions[id].body;
  if (!body) return;
  const FunctionId outer = c.function;
  const size_t narrowedOutside = c.narrowing.mark();
  c.function = id;
  checkStatement(c, body);
  c.function = outer;
  c.narrowing.undo(narrowedOutside);
  checkAlwaysReturns(c, id);
}

}  // namespace fool::checker
