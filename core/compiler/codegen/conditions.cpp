#include "compiler/codegen/conditions.h"

#include <utility>

#include "compiler/codegen/expressions.h"
#include "compiler/codegen/labels.h"
#include "compiler/syntax/traversal.h"

namespace fool::codegen {
namespace {

// The labels of the code that turns a condition into 0 or 1.
struct TruthLabels {
  Targets targets;
  LabelId end;
};

void emitBranch(Context& c, ExprId id, Targets targets);

void goTo(Context& c, LabelId target, LabelId next) {
  if (target != next) c.out.jump(Op::B, target);
}

void emitOperands(Context& c, const Expr& comparison) {
  if (c.typing.typeOf(comparison.left).isReference())
    return c.objects->identityOperands(comparison);
  const bool swaps = isRightSideFirst(c, comparison);
  emitValue(c, swaps ? comparison.right : comparison.left);
  emitValue(c, swaps ? comparison.left : comparison.right);
}

// The machine tests ==, <= and <. The other three are their opposites.
void emitTest(Context& c, const Expr& comparison, Targets targets) {
  const Operator op = isRightSideFirst(c, comparison) ? Operator::LessEqual : comparison.op;
  if (op == Operator::NotEqual || op == Operator::Greater || op == Operator::GreaterEqual) {
    std::swap(targets.ifTrue, targets.ifFalse);
    c.out.jumpsIfFalse(true);
  }
  Op test = Op::Blt;
  if (op == Operator::Equal || op == Operator::NotEqual) test = Op::Beq;
  if (op == Operator::LessEqual || op == Operator::Greater) test = Op::Bleq;
  c.out.jump(test, targets.ifTrue);
  goTo(c, targets.ifFalse, targets.next);
}

// In `a && b`, a false `a` goes straight to where a false whole would; a true one goes on to `b`.
void emitShortCircuit(Context& c, ExprId last, Targets targets) {
  struct RightSide {
    LabelId label;
    Targets targets;
  };
  const std::vector<ExprId> chain = operatorChain(c.ast, last, [&](ExprId id) {
    return c.ast.exprs[id].kind == Expr::Kind::Binary && isLogical(c.ast.exprs[id].op);
  });
  // The last operand decides for the whole. From it, we work out the targets of those before it.
  std::vector<RightSide> rightSides(chain.size());
  for (size_t i = chain.size(); i-- > 0;) {
    const bool isAnd = c.ast.exprs[chain[i]].op == Operator::And;
    rightSides[i] = {expressionLabels(c, isAnd ? "and" : "or").add(), targets};
    (isAnd ? targets.ifTrue : targets.ifFalse) = targets.next = rightSides[i].label;
  }
  emitBranch(c, c.ast.exprs[chain.front()].left, targets);
  for (size_t i = 0; i < chain.size(); ++i) {
    c.out.define(rightSides[i].label);
    emitBranch(c, c.ast.exprs[chain[i]].right, rightSides[i].targets);
  }
}

void emitBranch(Context& c, ExprId id, Targets targets) {
  const Expr& expr = c.ast.exprs[id];
  const Span outer = c.out.moveTo(expr.span);
  if (expr.kind == Expr::Kind::Bool) {
    goTo(c, expr.value != 0 ? targets.ifTrue : targets.ifFalse, targets.next);
  } else if (expr.kind == Expr::Kind::Unary) {  // `!a` is `a` with the targets exchanged
    emitBranch(c, expr.left, {targets.ifFalse, targets.ifTrue, targets.next});
  } else if (expr.kind == Expr::Kind::Binary && isLogical(expr.op)) {
    emitShortCircuit(c, id, targets);
  } else if (expr.kind == Expr::Kind::Binary) {
    emitOperands(c, expr);
    emitTest(c, expr, targets);
  } else {
    const bool jumpsIf = targets.next != targets.ifTrue;
    emitValue(c, id);
    c.out.push(jumpsIf ? 1 : 0, c.strings.content(Types::boolean));
    c.out.jumpsIfFalse(!jumpsIf);
    c.out.jump(Op::Beq, jumpsIf ? targets.ifTrue : targets.ifFalse);
  }
  c.out.moveTo(outer);
}

TruthLabels newTruthLabels(Context& c) {
  const LabelGroup labels = expressionLabels(c, "test");
  const LabelId ifFalse = labels.add("false");
  return {{labels.add("true"), ifFalse, ifFalse}, labels.add("end")};
}

//     false:  push 0
//             b end
//     true:   push 1
//     end:
void emitZeroOrOne(Context& c, const TruthLabels& labels) {
  const SlotId before = c.stack.now();
  c.out.define(labels.targets.ifFalse);
  c.out.push(0, c.strings.content(Types::boolean));
  c.out.jump(Op::B, labels.end);
  c.stack.restore(before);
  c.out.define(labels.targets.ifTrue);
  c.out.push(1, c.strings.content(Types::boolean));
  c.out.define(labels.end);
}

}  // namespace

void emitCondition(Context& c, ExprId id, Targets targets) {
  c.out.startStep(c.ast.exprs[id].span);
  emitBranch(c, id, targets);
}

void emitTruthValue(Context& c, ExprId id) {
  const Expr& expr = c.ast.exprs[id];
  if (isComparison(expr.op)) {
    emitOperands(c, expr);
    return emitComparisonResult(c, expr);
  }
  const TruthLabels labels = newTruthLabels(c);
  emitShortCircuit(c, id, labels.targets);
  emitZeroOrOne(c, labels);
}

void emitComparisonResult(Context& c, const Expr& comparison) {
  const TruthLabels labels = newTruthLabels(c);
  emitTest(c, comparison, labels.targets);
  emitZeroOrOne(c, labels);
}

}  // namespace fool::codegen
