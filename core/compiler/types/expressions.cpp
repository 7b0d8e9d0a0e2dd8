// The typing rules of expressions. Each rule checks the parts first, and then gives the type of the
// whole. Calls and members are in calls.cpp.

#include "compiler/names/messages.h"
#include "compiler/source/concat.h"
#include "compiler/source/inline.h"
#include "compiler/syntax/traversal.h"
#include "compiler/types/context.h"

namespace fool::checker {
namespace {

void expectOperands(Context& c, const Expr& expr, TypeId wanted) {
  for (const ExprId operand : {expr.left, expr.right}) {
    if (c.subtyping.isSubtype(c.typing.exprs[operand], wanted)) continue;
    expectFit(c, operand, wanted, {concat("an operand of `", spelling(expr.op), "`")});
  }
}

void expectComparable(Context& c, const Expr& expr) {
  const TypeId left = c.typing.exprs[expr.left];
  const TypeId right = c.typing.exprs[expr.right];
  const char* help = nullptr;
  if (c.typing.types[left].isFunction() || c.typing.types[right].isFunction()) {
    help = "functions cannot be compared; call them, and compare the results";
  } else if (c.rules.relatedEquality && !c.subtyping.isSubtype(left, right) &&
             !c.subtyping.isSubtype(right, left)) {
    help = "the type of one side must be a subtype of the other's";
  } else if (!c.subtyping.join(left, right)) {
    help = "the two sides need a common supertype";
  }
  if (help == nullptr || left == Types::error || right == Types::error) return;
  c.problems.report({Code::NoCommonType, expr.span,
                     concat("cannot compare ", c.quoted(left), " with ", c.quoted(right)), help});
}

// What each operator takes, and what it gives.
TypeId checkOperator(Context& c, const Expr& expr) {
  switch (expr.op) {
    case Operator::And:
    case Operator::Or: expectOperands(c, expr, Types::boolean); return Types::boolean;
    case Operator::Equal:
    case Operator::NotEqual: expectComparable(c, expr); return Types::boolean;
    case Operator::Less:
    case Operator::LessEqual:
    case Operator::Greater:
    case Operator::GreaterEqual: expectOperands(c, expr, Types::integer); return Types::boolean;
    default: expectOperands(c, expr, Types::integer); return Types::integer;
  }
}

// `a + b`
TypeId checkBinary(Context& c, const Expr& expr) {
  checkValue(c, expr.left);
  checkValue(c, expr.right);
  return checkOperator(c, expr);
}

// `a + b + c + ...`: the same rule, in a loop. See syntax/traversal.h.
TypeId checkChain(Context& c, ExprId last) {
  const auto isBinary = [&](ExprId id) { return c.ast.exprs[id].kind == Expr::Kind::Binary; };
  const std::vector<ExprId> chain = operatorChain(c.ast, last, isBinary);
  checkValue(c, c.ast.exprs[chain.front()].left);
  for (const ExprId link : chain) {
    checkValue(c, c.ast.exprs[link].right);
    c.typing.exprs[link] = checkOperator(c, c.ast.exprs[link]);
  }
  return c.typing.exprs[last];
}

TypeId checkUnary(Context& c, const Expr& expr) {
  const bool isNot = expr.op == Operator::Not;
  const TypeId type = isNot ? Types::boolean : Types::integer;
  expect(c, expr.left, type, {isNot ? "the operand of a negation" : "the operand of `-`"});
  return type;
}

// The value of an `if` may come from either branch, so its type is one that fits both.
TypeId joinBranches(Context& c, const Expr& expr) {
  const TypeId first = c.typing.exprs[expr.left];
  const TypeId second = c.typing.exprs[expr.right];
  if (const TypeId joined = c.subtyping.join(first, second)) return joined;
  c.problems.report({Code::NoCommonType,
                     c.ast.exprs[expr.right].span,
                     concat("the branches of `if` have no common type: ", c.quoted(first), " and ",
                            c.quoted(second)),
                     "the value of an `if` may come from either branch, so one type must fit both",
                     {{c.ast.exprs[expr.left].span, "this branch has type " + c.quoted(first)}}});
  return Types::error;
}

TypeId checkIfExpression(Context& c, ExprId id) {
  const std::vector<ExprId> chain = elseIfChain(c.ast, id);
  for (const ExprId link : chain) {
    expect(c, c.ast.exprs[link].condition, Types::boolean, {"the condition of `if`"});
    checkValue(c, c.ast.exprs[link].left);
  }
  checkValue(c, c.ast.exprs[chain.back()].right);
  for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
    c.typing.exprs[*link] = joinBranches(c, c.ast.exprs[*link]);
  }
  return c.typing.exprs[id];
}

// A name has the type of its declaration.
TypeId typeOfName(const Context& c, Symbol symbol) {
  if (symbol.function) return c.typing.functions[symbol.function];
  if (!symbol.variable) return Types::error;
  const TypeId narrowed = c.narrowing.typeOf(symbol.variable);
  return narrowed ? narrowed : c.typing.variables[symbol.variable];
}

TypeId typeOfThis(const Context& c) {
  const bool isStatic = c.owner && c.function && c.function == c.ast.classes[c.owner].main;
  return isStatic ? Types::error : Types::ofClass(c.owner);
}

// Gives the type of its elements.
TypeId checkArray(Context& c, ExprId array) {
  const TypeId type = checkValue(c, array);
  if (c.typing.types[type].kind == Type::Kind::Array) return c.typing.types[type].inner;
  if (type != Types::error) {
    c.problems.report({Code::NotAnArray, c.ast.exprs[array].span,
                       "expected an array, found " + c.quoted(type),
                       "only an array has elements and a length"});
  }
  return Types::error;
}

FOOL_FRAMELESS inline TypeId applyRule(Context& c, ExprId id) {
  const Expr& expr = c.ast.exprs[id];
  switch (expr.kind) {
    case Expr::Kind::Error: break;
    case Expr::Kind::Int:
    case Expr::Kind::Read: return Types::integer;
    case Expr::Kind::Bool: return Types::boolean;
    case Expr::Kind::Null: return Types::null;
    case Expr::Kind::This: return typeOfThis(c);
    case Expr::Kind::Name: return typeOfName(c, c.names.uses[id]);
    case Expr::Kind::Unary: return checkUnary(c, expr);
    case Expr::Kind::Binary: return c.ast.isChain(expr) ? checkChain(c, id) : checkBinary(c, expr);
    case Expr::Kind::If: return checkIfExpression(c, id);
    case Expr::Kind::Call: return checkCall(c, id);
    case Expr::Kind::MethodCall: return checkMethodCall(c, id);
    case Expr::Kind::SuperCall: return checkSuperCall(c, id);
    case Expr::Kind::Field: return checkField(c, id);
    case Expr::Kind::New: return checkNew(c, id);
    case Expr::Kind::NewArray:
      expect(c, expr.left, Types::integer, {"the length of an array"});
      return c.typing.types.arrayOf(valueTypeNamed(c, expr.type));
    case Expr::Kind::Index:
      expect(c, expr.right, Types::integer, {"an index"});
      return checkArray(c, expr.left);
    case Expr::Kind::Length: checkArray(c, expr.left); return Types::integer;
    case Expr::Kind::Print: return checkPrinted(c, expr.left);
  }
  return Types::error;
}

}  // namespace

TypeId check(Context& c, ExprId id) {
  if (!id) return Types::error;
  return c.typing.exprs[id] = applyRule(c, id);
}

TypeId checkValue(Context& c, ExprId id) {
  const TypeId type = check(c, id);
  if (type != Types::nothing) return type;
  c.problems.report({Code::VoidValue, c.ast.exprs[id].span, "this call has no value",
                     "it returns `void`, so it can only stand as a statement"});
  return c.typing.exprs[id] = Types::error;
}

TypeId expect(Context& c, ExprId id, TypeId wanted, const Purpose& purpose) {
  const TypeId type = checkValue(c, id);
  if (id) expectFit(c, id, wanted, purpose);
  return type;
}

TypeId checkPrinted(Context& c, ExprId id) {
  if (!c.rules.printsOnlyIntegers) return checkNoFunction(c, id, "printed");
  if (!c.rules.subsetOfJava) return expect(c, id, Types::integer, {"the value to write"});
  const TypeId type = checkValue(c, id);
  if (c.subtyping.isSubtype(type, Types::integer)) return type;
  c.problems.report(
      notInSubset(c.ast.exprs[id].span, concat("printing a value of type ", c.quoted(type), " is"),
                  "only an `int` can be printed; for a `boolean`, let an `if` print 1 or 0"));
  return Types::error;
}

TypeId checkNoFunction(Context& c, ExprId id, std::string_view use) {
  const TypeId type = checkValue(c, id);
  if (!c.typing.types[type].isFunction()) return type;
  c.problems.report({Code::NotAValue, c.ast.exprs[id].span, concat("a function cannot be ", use),
                     "call it, with its arguments between parentheses"});
  return Types::error;
}

}  // namespace fool::checker
