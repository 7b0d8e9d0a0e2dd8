// The code of an expression leaves its value on top of the stack.

#include "compiler/codegen/expressions.h"

#include "compiler/codegen/calls.h"
#include "compiler/codegen/conditions.h"
#include "compiler/codegen/labels.h"
#include "compiler/codegen/variables.h"
#include "compiler/syntax/traversal.h"

namespace fool::codegen {
namespace {

Op instructionFor(Operator op) {
  switch (op) {
    case Operator::Add: return Op::Add;
    case Operator::Subtract: return Op::Sub;
    case Operator::Multiply: return Op::Mult;
    case Operator::Divide: return Op::Div;
    default: return Op::Mod;
  }
}

// `a + b`: left, right, add.
void emitArithmetic(Context& c, const Expr& expr) {
  emitValue(c, expr.left);
  emitValue(c, expr.right);
  c.out.emit(instructionFor(expr.op), c.strings.content(Types::integer));
}

// An operator that takes the values of both its sides. `&&` and `||` do not.
bool takesBothValues(const Context& c, ExprId id) {
  const Expr& expr = c.ast.exprs[id];
  return expr.kind == Expr::Kind::Binary && !isLogical(expr.op) &&
         !c.typing.typeOf(expr.left).isReference();
}

// `a + b + c + ...`: the same code, written by a loop. See syntax/traversal.h.
void emitChain(Context& c, ExprId last) {
  const std::vector<ExprId> chain = operatorChain(c.ast, last, [&](ExprId id) {
    return takesBothValues(c, id) && takesBothValues(c, c.ast.exprs[id].left);
  });
  for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
    if (isRightSideFirst(c, c.ast.exprs[*link])) emitValue(c, c.ast.exprs[*link].right);
  }
  emitValue(c, c.ast.exprs[chain.front()].left);
  for (const ExprId link : chain) {
    const Expr& expr = c.ast.exprs[link];
    if (!isRightSideFirst(c, expr)) emitValue(c, expr.right);
    c.out.moveTo(expr.span);
    if (isComparison(expr.op)) {
      emitComparisonResult(c, expr);
    } else {
      c.out.emit(instructionFor(expr.op), c.strings.content(Types::integer));
    }
  }
}

void emitBinary(Context& c, ExprId id) {
  const Expr& expr = c.ast.exprs[id];
  if (takesBothValues(c, id) && takesBothValues(c, expr.left)) return emitChain(c, id);
  if (isLogical(expr.op) || isComparison(expr.op)) return emitTruthValue(c, id);
  emitArithmetic(c, expr);
}

// -x is 0 - x, and !x is 1 - x.
void emitUnary(Context& c, const Expr& expr, const Content& result) {
  const Expr& operand = c.ast.exprs[expr.left];
  if (expr.op == Operator::Negate && operand.kind == Expr::Kind::Int) {
    return c.out.push(wrappingSub(0, operand.value), result);
  }
  c.out.push(expr.op == Operator::Not ? 1 : 0, result);
  emitValue(c, expr.left);
  c.out.emit(Op::Sub, result);
}

//            condition, which jumps to `then` or to `else`
//     then:  the first branch
//            b end
//     else:  the second branch, which may be the next `if` of a chain
//     end:
void emitIfExpression(Context& c, ExprId id) {
  const std::vector<ExprId> chain = elseIfChain(c.ast, id);
  std::vector<LabelId> ends;
  for (const ExprId link : chain) {
    const Expr& expr = c.ast.exprs[link];
    const LabelGroup labels = statementLabels(c, "if");
    const LabelId then = labels.add("then");
    const LabelId otherwise = labels.add("else");
    ends.push_back(labels.add("end"));

    c.out.moveTo(expr.span);
    emitCondition(c, expr.condition, {then, otherwise, then});
    const SlotId beforeBranch = c.stack.now();
    c.out.define(then);
    c.out.startStep(c.ast.exprs[expr.left].span);
    emitValue(c, expr.left);
    c.out.jump(Op::B, ends.back());
    c.stack.restore(beforeBranch);
    c.out.define(otherwise);
    c.out.startStep(c.ast.exprs[expr.right].span);
  }
  emitValue(c, c.ast.exprs[chain.back()].right);
  for (size_t i = chain.size(); i-- > 0;) {
    const TypeId type = c.typing.exprs[chain[i]];
    c.out.moveTo(c.ast.exprs[chain[i]].span);
    c.out.define(ends[i]);
    describeValue(c, type, c.strings.content(type));
  }
}

}  // namespace

void emitValue(Context& c, ExprId id) {
  const Expr& expr = c.ast.exprs[id];
  const TypeId type = c.typing.exprs[id];
  const Span outer = c.out.moveTo(expr.span);
  switch (expr.kind) {
    case Expr::Kind::Error: break;
    case Expr::Kind::Int:
    case Expr::Kind::Bool: c.out.push(expr.value, c.strings.content(type)); break;
    case Expr::Kind::Null:
      c.out.comment(c.strings.null).push(nullWord, c.strings.content(type));
      break;
    case Expr::Kind::This: emitThis(c); break;
    case Expr::Kind::Name: emitName(c, id); break;
    case Expr::Kind::Unary: emitUnary(c, expr, c.strings.content(type)); break;
    case Expr::Kind::Binary: emitBinary(c, id); break;
    case Expr::Kind::If: emitIfExpression(c, id); break;
    case Expr::Kind::Call:
    case Expr::Kind::MethodCall:
    case Expr::Kind::SuperCall: emitCall(c, id); break;
    case Expr::Kind::Field: namesVariable(c, id) ? emitName(c, id) : c.objects->evaluate(id); break;
    case Expr::Kind::New:
    case Expr::Kind::NewArray:
    case Expr::Kind::Index:
    case Expr::Kind::Length: c.objects->evaluate(id); break;
    case Expr::Kind::Read: c.out.emit(Op::Read, c.strings.content(type)); break;
    case Expr::Kind::Print:
      emitValue(c, expr.left);
      c.out.emitInPlace(Op::Print);
      break;
  }
  c.out.moveTo(outer);
}

void emitOwnedValue(Context& c, ExprId id) {
  emitValue(c, id);
  if (c.ownership.counts(c.typing.exprs[id])) c.out.retain();
}

void emitDefaultValue(Context& c, TypeId type) {
  c.out.push(c.typing.types[type].isReference() ? nullWord : 0, c.strings.content(type));
}

}  // namespace fool::codegen
