// BodyChecker: statements.

#include "compiler/source/concat.h"
#include "compiler/types/body_checker.h"

namespace fool {

void BodyChecker::checkStatement(StmtId id) {
  if (!id) return;
  const Stmt& stmt = ast_.stmts[id];
  switch (stmt.kind) {
    case Stmt::Kind::Error: break;
    case Stmt::Kind::Block:
      openScope(id);
      for (const StmtId inner : stmt.statements) checkStatement(inner);
      closeScope();
      break;
    case Stmt::Kind::Variable: declareLocal(stmt.variable); break;
    case Stmt::Kind::Function:
      declareFunction(stmt.function);
      checkFunction(stmt.function);
      break;
    case Stmt::Kind::Assign: checkAssignment(stmt); break;
    case Stmt::Kind::Expression: check(stmt.value); break;
    case Stmt::Kind::Print:
      for (const ExprId argument : stmt.arguments) checkPrinted(argument);
      break;
    case Stmt::Kind::Return: checkReturn(stmt); break;
    case Stmt::Kind::If: checkIf(stmt); break;
    case Stmt::Kind::While:
      expect(stmt.value, Types::boolean, {"the condition of `while`"});
      checkStatement(stmt.body);
      break;
  }
}

void BodyChecker::checkAssignment(const Stmt& stmt) {
  const Expr& target = ast_.exprs[stmt.target];
  const TypeId targetType = check(stmt.target);
  if (target.kind == Expr::Kind::Index) {
    expect(stmt.value, targetType, {"the assigned element"});
    return;
  }
  ExprFacts& facts = model_.exprs[stmt.target];
  if (!facts.variable) {
    if (targetType != Types::error) {
      context_.problems.report({Code::NotAssignable, target.span, "this cannot be assigned to",
                                "the left of `=` is a place that holds a value, like a variable; "
                                "to compare, write `==`"});
    }
    checkValue(stmt.value);
    return;
  }

  VariableFacts& variable = model_.variables[facts.variable];
  variable.assigned = true;
  facts.type = variable.type;
  narrow(facts.variable,
         expect(stmt.value, variable.type,
                {"the value assigned to", target.name, ast_.variables[facts.variable].name.span}));
}

void BodyChecker::narrow(VariableId variable, TypeId assigned) {
  const VariableFacts& facts = model_.variables[variable];
  if (!rules_.narrowsVariables || facts.kind == VariableFacts::Kind::Field) return;
  if (!facts.function && !assigners_.isLeftTo(place_.function, variable)) return;
  // After a faulty value nothing is known, so nothing about the variable is an error either.
  const bool isObject = model_.types[assigned].classId || assigned == Types::error;
  const bool narrower =
      isObject && model_.types[facts.type].classId && typeSystem_.isSubtype(assigned, facts.type);
  narrowing_.set(variable, narrower ? assigned : TypeId{});
}

void BodyChecker::checkIf(const Stmt& first) {
  struct Arm {
    size_t mark;
    std::vector<Narrowing::Fact> outcome;
  };
  std::vector<Arm> arms;
  for (const Stmt* stmt = &first;; stmt = &ast_.stmts[ast_.elseIf(*stmt)]) {
    expect(stmt->value, Types::boolean, {"the condition of `if`"});
    const size_t mark = narrowing_.mark();
    checkStatement(stmt->body);
    if (rules_.narrowsVariables) arms.push_back({mark, narrowing_.undo(mark)});
    if (ast_.elseIf(*stmt)) continue;
    checkStatement(stmt->otherwise);
    break;
  }
  for (; !arms.empty(); arms.pop_back()) {
    narrowing_.join(arms.back().mark, arms.back().outcome, typeSystem_);
  }
}

void BodyChecker::checkReturn(const Stmt& stmt) {
  if (!place_.function) {
    rejectFunction(stmt.value, "the program's result");
    return;
  }
  const Function& function = ast_.functions[place_.function];
  const TypeId result = model_.types[model_.functions[place_.function].type].inner;
  const Span declared = function.result ? ast_.typeNames[function.result].span : Span{};
  if (!stmt.value) {
    if (typeSystem_.isSubtype(Types::nothing, result)) return;
    context_.problems.report(
        {Code::MissingReturn,
         stmt.span,
         concat("this `return` needs a value of type ", context_.quoted(result)),
         "only a `void` function returns nothing",
         {{declared, "declared here"}}});
  } else if (result == Types::nothing && rules_.voidMayReturnValue) {
    check(stmt.value);
    context_.problems.report(
        {Code::DroppedResult, ast_.exprs[stmt.value].span,
         concat(context_.quoted(function.name), " has no result, so this value is dropped"),
         "write `return;`, or declare a result type"});
  } else if (result == Types::nothing && rules_.subsetOfJava) {
    check(stmt.value);
    context_.problems.report(
        {Code::TypeMismatch, ast_.exprs[stmt.value].span,
         concat(context_.quoted(function.name), " has no result, so it cannot return this"),
         "write `return;`, or declare a result type"});
  } else {
    check(stmt.value);
    expectType(stmt.value, result, {"the result of", function.name, declared});
  }
}

}  // namespace fool
