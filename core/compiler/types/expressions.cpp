// BodyChecker: the types of expressions.

#include "compiler/source/concat.h"
#include "compiler/source/inline.h"
#include "compiler/types/body_checker.h"

namespace fool {

TypeId BodyChecker::check(ExprId id) {
  if (!id) return Types::error;
  const TypeId type = infer(id);
  model_.exprs[id].type = type;
  return type;
}

TypeId BodyChecker::checkValue(ExprId id) {
  if (check(id) == Types::nothing) {
    const Expr& call = ast_.exprs[id];
    context_.problems.report({Code::VoidValue, call.span, "this call has no value",
                              "it returns `void`, so it can only stand as a statement"});
    model_.exprs[id].type = Types::error;
  }
  return typeOf(id);
}

TypeId BodyChecker::expect(ExprId id, TypeId wanted, const Purpose& purpose) {
  checkValue(id);
  expectType(id, wanted, purpose);
  return typeOf(id);
}

void BodyChecker::expectType(ExprId id, TypeId wanted, const Purpose& purpose) {
  const TypeId found = typeOf(id);
  if (typeSystem_.isSubtype(found, wanted)) return;
  if (rules_.subsetOfJava && typeSystem_.isCovariantArray(found, wanted)) {
    return context_.reportOutsideSubset(
        ast_.exprs[id].span,
        concat("using ", context_.quoted(found), " as ", context_.quoted(wanted), " is"),
        "make the array with the wider element type; it can hold objects of any subclass");
  }

  std::string what(purpose.phrase);
  if (purpose.argument > 0) what += concat(" ", purpose.argument, " of");
  if (purpose.name.id) what += " " + context_.quoted(purpose.name);
  Problem problem{Code::TypeMismatch, ast_.exprs[id].span,
                  concat("expected ", context_.quoted(wanted), ", found ", context_.quoted(found),
                         " as ", what),
                  typeSystem_.whyNotSubtype(found, wanted)};
  const Expr& value = ast_.exprs[id];
  if (value.kind == Expr::Kind::Index && ast_.exprs[value.left].kind == Expr::Kind::NewArray &&
      model_.types[wanted].kind == Type::Kind::Array) {
    problem.help = "`new` makes one dimension: write `new int[][n]`, then make each row";
  }
  if (!purpose.declaration.empty()) {
    problem.notes.push_back({purpose.declaration, "declared as " + context_.quoted(wanted)});
  }
  context_.problems.report(std::move(problem));
}

FOOL_FRAMELESS TypeId BodyChecker::infer(ExprId id) {
  const Expr& expr = ast_.exprs[id];
  switch (expr.kind) {
    case Expr::Kind::Error: break;
    case Expr::Kind::Int:
    case Expr::Kind::Read: return Types::integer;
    case Expr::Kind::Bool: return Types::boolean;
    case Expr::Kind::Null: return Types::null;
    case Expr::Kind::This: return inferThis(expr);
    case Expr::Kind::Name: return inferName(id);
    case Expr::Kind::Field: return inferField(id);
    case Expr::Kind::Binary: return inferChain(id);
    case Expr::Kind::If: return inferIf(id);
    case Expr::Kind::Call: return inferCall(id);
    case Expr::Kind::MethodCall: return callMethod(id, receiverClass(expr, checkValue(expr.left)));
    case Expr::Kind::SuperCall: return inferSuperCall(id);
    case Expr::Kind::New: return inferNew(id);
    case Expr::Kind::Print: return checkPrinted(expr.left);
    case Expr::Kind::Unary:
      if (expr.op == Operator::Not) {
        expect(expr.left, Types::boolean, {"the operand of a negation"});
        return Types::boolean;
      }
      expect(expr.left, Types::integer, {"the operand of `-`"});
      return Types::integer;
    case Expr::Kind::NewArray:
      expect(expr.left, Types::integer, {"the length of an array"});
      return model_.types.arrayOf(typeSystem_.resolveValueType(expr.type));
    case Expr::Kind::Index:
      expect(expr.right, Types::integer, {"an index"});
      return elementOf(expr.left);
    case Expr::Kind::Length: elementOf(expr.left); return Types::integer;
  }
  return Types::error;
}

// `a + b + c + ...` leans left as deeply as it is long, so it is checked without recursion.
FOOL_FRAMELESS TypeId BodyChecker::inferChain(ExprId id) {
  const size_t base = chain_.size();
  ExprId operand = id;
  for (; operand && ast_.exprs[operand].kind == Expr::Kind::Binary;
       operand = ast_.exprs[operand].left) {
    chain_.push_back(operand);
  }
  checkValue(operand);
  while (chain_.size() > base) {
    const ExprId binary = chain_.back();
    chain_.pop_back();
    model_.exprs[binary].type = inferBinary(ast_.exprs[binary]);
  }
  return typeOf(id);
}

// The left operand is checked already.
TypeId BodyChecker::inferBinary(const Expr& expr) {
  checkValue(expr.right);
  const auto expectOperands = [&](TypeId wanted) {
    for (const ExprId operand : {expr.left, expr.right}) {
      if (typeSystem_.isSubtype(typeOf(operand), wanted)) continue;
      const std::string phrase = concat("an operand of `", spelling(expr.op), "`");
      expectType(operand, wanted, {phrase});
    }
  };
  switch (expr.op) {
    case Operator::And:
    case Operator::Or: expectOperands(Types::boolean); return Types::boolean;
    case Operator::Equal:
    case Operator::NotEqual: checkEquality(expr); return Types::boolean;
    case Operator::Less:
    case Operator::LessEqual:
    case Operator::Greater:
    case Operator::GreaterEqual: expectOperands(Types::integer); return Types::boolean;
    default: expectOperands(Types::integer); return Types::integer;
  }
}

void BodyChecker::checkEquality(const Expr& expr) {
  const TypeId left = typeOf(expr.left);
  const TypeId right = typeOf(expr.right);
  const char* help = nullptr;
  if (model_.types[left].kind == Type::Kind::Function ||
      model_.types[right].kind == Type::Kind::Function) {
    help = "functions cannot be compared; call them, and compare the results";
  } else if (rules_.relatedEquality && !typeSystem_.isSubtype(left, right) &&
             !typeSystem_.isSubtype(right, left)) {
    help = "the type of one side must be a subtype of the other's";
  } else if (!typeSystem_.join(left, right)) {
    help = "the two sides need a common supertype";
  }
  if (help == nullptr || left == Types::error || right == Types::error) return;
  context_.problems.report(
      {Code::NoCommonType, expr.span,
       concat("cannot compare ", context_.quoted(left), " with ", context_.quoted(right)), help});
}

TypeId BodyChecker::inferIf(ExprId id) {
  const size_t base = chain_.size();
  for (ExprId link = id; link; link = ast_.elseIf(ast_.exprs[link])) {
    expect(ast_.exprs[link].condition, Types::boolean, {"the condition of `if`"});
    checkValue(ast_.exprs[link].left);
    chain_.push_back(link);
  }
  checkValue(ast_.exprs[chain_.back()].right);
  for (; chain_.size() > base; chain_.pop_back()) {
    model_.exprs[chain_.back()].type = joinBranches(ast_.exprs[chain_.back()]);
  }
  return typeOf(id);
}

TypeId BodyChecker::joinBranches(const Expr& expr) {
  const TypeId first = typeOf(expr.left);
  const TypeId second = typeOf(expr.right);
  if (const TypeId joined = typeSystem_.join(first, second)) return joined;
  context_.problems.report(
      {Code::NoCommonType,
       ast_.exprs[expr.right].span,
       concat("the branches of `if` have no common type: ", context_.quoted(first), " and ",
              context_.quoted(second)),
       "the value of an `if` may come from either branch, so one type must fit both",
       {{ast_.exprs[expr.left].span, "this branch has type " + context_.quoted(first)}}});
  return Types::error;
}

TypeId BodyChecker::checkPrinted(ExprId id) {
  if (!rules_.printsOnlyIntegers) return rejectFunction(id, "printed");
  if (!rules_.subsetOfJava) return expect(id, Types::integer, {"the value to write"});
  const TypeId type = checkValue(id);
  if (typeSystem_.isSubtype(type, Types::integer)) return type;
  context_.reportOutsideSubset(
      ast_.exprs[id].span, concat("printing a value of type ", context_.quoted(type), " is"),
      "only an `int` can be printed; for a `boolean`, let an `if` print 1 or 0");
  return Types::error;
}

TypeId BodyChecker::rejectFunction(ExprId id, std::string_view use) {
  const TypeId type = checkValue(id);
  if (model_.types[type].kind != Type::Kind::Function) return type;
  context_.problems.report({Code::NotAValue, ast_.exprs[id].span,
                            concat("a function cannot be ", use),
                            "call it, with its arguments between parentheses"});
  return Types::error;
}

TypeId BodyChecker::elementOf(ExprId array) {
  const TypeId type = checkValue(array);
  if (model_.types[type].kind == Type::Kind::Array) return model_.types[type].inner;
  if (type != Types::error) {
    context_.problems.report({Code::NotAnArray, ast_.exprs[array].span,
                              "expected an array, found " + context_.quoted(type),
                              "only an array has elements and a length"});
  }
  return Types::error;
}

}  // namespace fool
