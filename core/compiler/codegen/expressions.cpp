// Each expression leaves its value on top of the stack.

#include <optional>

#include "compiler/codegen/generator.h"

namespace fool {
namespace {

std::optional<Op> arithmeticOf(Operator op) {
  switch (op) {
    case Operator::Add: return Op::Add;
    case Operator::Subtract: return Op::Sub;
    case Operator::Multiply: return Op::Mult;
    case Operator::Divide: return Op::Div;
    case Operator::Remainder: return Op::Mod;
    default: return std::nullopt;
  }
}

}  // namespace

void Generator::value(ExprId id) {
  const Expr& expr = ast.exprs[id];
  const TypeId type = model.exprs[id].type;
  const Span outer = out.moveTo(expr.span);
  switch (expr.kind) {
    case Expr::Kind::Error: break;
    case Expr::Kind::Int:
    case Expr::Kind::Bool: out.push(expr.value, words.content(type)); break;
    case Expr::Kind::Null: out.comment(words.null).push(nullWord, words.content(type)); break;
    case Expr::Kind::This: self(); break;
    case Expr::Kind::Name: name(id); break;
    case Expr::Kind::Unary: unary(id); break;
    case Expr::Kind::Binary: binary(id); break;
    case Expr::Kind::If: ifExpression(id); break;
    case Expr::Kind::Call:
    case Expr::Kind::MethodCall:
    case Expr::Kind::SuperCall: call(id); break;
    case Expr::Kind::Field:
      if (namesVariable(id)) {
        name(id);
        break;
      }
      [[fallthrough]];
    case Expr::Kind::New:
    case Expr::Kind::NewArray:
    case Expr::Kind::Index:
    case Expr::Kind::Length: objects_->evaluate(id); break;
    case Expr::Kind::Read: out.emit(Op::Read, words.content(type)); break;
    case Expr::Kind::Print:
      value(expr.left);
      out.emitInPlace(Op::Print);
      break;
  }
  out.moveTo(outer);
}

bool Generator::namesVariable(ExprId id) const {
  const Expr& expr = ast.exprs[id];
  return expr.kind == Expr::Kind::Name ||
         (expr.kind == Expr::Kind::Field && ast.exprs[expr.left].kind == Expr::Kind::This);
}

void Generator::ownedValue(ExprId id) {
  value(id);
  if (ownership.counts(model.exprs[id].type)) out.retain();
}

void Generator::defaultValue(TypeId type) {
  out.push(model.types[type].isReference() ? nullWord : 0, words.content(type));
}

// -x is 0 - x, and !x is 1 - x.
void Generator::unary(ExprId id) {
  const Expr& expr = ast.exprs[id];
  const Expr& operand = ast.exprs[expr.left];
  const Content result = words.content(model.exprs[id].type);
  if (expr.op == Operator::Negate && operand.kind == Expr::Kind::Int) {
    out.push(static_cast<Word>(0U - static_cast<uint32_t>(operand.value)), result);
    return;
  }
  out.push(expr.op == Operator::Not ? 1 : 0, result);
  value(expr.left);
  out.emit(Op::Sub, result);
}

void Generator::binary(ExprId id) {
  if (isLogical(ast.exprs[id])) {
    const TruthValue truth = beginTruthValue();
    branch(id, truth.targets);
    endTruthValue(truth);
  } else {
    operands(id);
    operate(id);
  }
}

// Along a chain of `else { if`, the ends of the arms wait until the last is written.
void Generator::ifExpression(ExprId id) {
  struct Arm {
    ExprId id;
    LabelId end;
  };
  std::vector<Arm> arms;
  for (; id; id = ast.elseIf(ast.exprs[id])) {
    const Expr& expr = ast.exprs[id];
    const std::string prefix = labelPrefix("if", frame_.statementLabels);
    const LabelId then = label(prefix, "then");
    const LabelId otherwise = label(prefix, "else");
    arms.push_back({id, label(prefix, "end")});

    out.moveTo(expr.span);
    condition(expr.condition, {then, otherwise, then});
    const SlotId before = out.frame();
    out.define(then);
    out.startStep(ast.exprs[expr.left].span);
    value(expr.left);
    out.jump(Op::B, arms.back().end);
    out.restore(before);
    out.define(otherwise);
    out.startStep(ast.exprs[expr.right].span);
  }
  value(ast.exprs[arms.back().id].right);
  for (; !arms.empty(); arms.pop_back()) {
    const TypeId type = model.exprs[arms.back().id].type;
    out.moveTo(ast.exprs[arms.back().id].span);
    out.define(arms.back().end);
    describeValue(type, words.content(type));
  }
}

bool Generator::swapsOperands(const Expr& binary) const {
  return binary.op == Operator::GreaterEqual && rules.greaterEqualSwaps;
}

// Pushes both operands. A chain `a + b + c + ...` leans left as far as it likes, so this goes down
// its left side in a loop, and then works its way back up.
void Generator::operands(ExprId id) {
  if (model.types[model.exprs[ast.exprs[id].left].type].isReference()) {
    objects_->identityOperands(ast.exprs[id]);
    return;
  }
  const size_t base = spine_.size();
  ExprId left = id;
  do {
    const Expr& link = ast.exprs[left];
    spine_.push_back(left);
    if (swapsOperands(link)) value(link.right);
    left = link.left;
  } while (continuesChain(left));

  value(left);
  while (spine_.size() > base) {
    const ExprId link = spine_.back();
    spine_.pop_back();
    if (!swapsOperands(ast.exprs[link])) value(ast.exprs[link].right);
    if (link != id) operate(link);
  }
}

bool Generator::continuesChain(ExprId id) const {
  const Expr& expr = ast.exprs[id];
  return expr.kind == Expr::Kind::Binary && !isLogical(expr) &&
         !model.types[model.exprs[expr.left].type].isReference();
}

// Replaces the two operands by the result.
void Generator::operate(ExprId id) {
  const Expr& expr = ast.exprs[id];
  const Span outer = out.moveTo(expr.span);
  if (const std::optional<Op> op = arithmeticOf(expr.op)) {
    out.emit(*op, words.content(Types::integer));
  } else {
    const TruthValue truth = beginTruthValue();
    compare(expr, truth.targets);
    endTruthValue(truth);
  }
  out.moveTo(outer);
}

}  // namespace fool
