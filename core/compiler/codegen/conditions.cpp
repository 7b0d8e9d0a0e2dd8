// A condition is compiled into jumps. It becomes 0 or 1 only where its value is needed.

#include <utility>

#include "compiler/codegen/generator.h"

namespace fool {

void Generator::condition(ExprId id, Targets targets) {
  out.startStep(ast.exprs[id].span);
  branch(id, targets);
}

void Generator::branch(ExprId id, Targets targets) {
  const Expr& expr = ast.exprs[id];
  const Span outer = out.moveTo(expr.span);
  if (expr.kind == Expr::Kind::Bool) {
    goTo(expr.value != 0 ? targets.ifTrue : targets.ifFalse, targets.next);
  } else if (expr.kind == Expr::Kind::Unary) {
    branch(expr.left, {targets.ifFalse, targets.ifTrue, targets.next});
  } else if (isLogical(expr)) {
    shortCircuit(id, targets);
  } else if (expr.kind == Expr::Kind::Binary) {
    operands(id);
    compare(expr, targets);
  } else {
    const bool jumpsIf = targets.next != targets.ifTrue;
    value(id);
    out.push(jumpsIf ? 1 : 0, words.content(Types::boolean));
    out.jumpsIfFalse(!jumpsIf);
    out.jump(Op::Beq, jumpsIf ? targets.ifTrue : targets.ifFalse);
  }
  out.moveTo(outer);
}

// In `a && b`, a false `a` goes straight to where a false whole would; a true one goes on to `b`.
void Generator::shortCircuit(ExprId id, Targets targets) {
  struct RightSide {
    LabelId label;
    ExprId expr;
    Targets targets;
  };
  std::vector<RightSide> rightSides;
  for (; isLogical(ast.exprs[id]); id = ast.exprs[id].left) {
    const bool isAnd = ast.exprs[id].op == Operator::And;
    const LabelId right = out.newLabel(labelPrefix(isAnd ? "and" : "or", frame_.expressionLabels));
    rightSides.push_back({right, ast.exprs[id].right, targets});
    (isAnd ? targets.ifTrue : targets.ifFalse) = right;
    targets.next = right;
  }
  branch(id, targets);
  for (auto side = rightSides.rbegin(); side != rightSides.rend(); ++side) {
    out.define(side->label);
    branch(side->expr, side->targets);
  }
}

// The machine tests ==, <= and <. The other three are their opposites.
void Generator::compare(const Expr& comparison, Targets targets) {
  const Operator op = swapsOperands(comparison) ? Operator::LessEqual : comparison.op;
  if (op == Operator::NotEqual || op == Operator::Greater || op == Operator::GreaterEqual) {
    std::swap(targets.ifTrue, targets.ifFalse);
    out.jumpsIfFalse(true);
  }
  Op test = Op::Blt;
  if (op == Operator::Equal || op == Operator::NotEqual) test = Op::Beq;
  if (op == Operator::LessEqual || op == Operator::Greater) test = Op::Bleq;
  out.jump(test, targets.ifTrue);
  goTo(targets.ifFalse, targets.next);
}

void Generator::goTo(LabelId target, LabelId next) {
  if (target != next) out.jump(Op::B, target);
}

Generator::TruthValue Generator::beginTruthValue() {
  const std::string prefix = labelPrefix("test", frame_.expressionLabels);
  const LabelId ifFalse = label(prefix, "false");
  return {{label(prefix, "true"), ifFalse, ifFalse}, label(prefix, "end")};
}

void Generator::endTruthValue(const TruthValue& truth) {
  const SlotId before = out.frame();
  out.define(truth.targets.ifFalse);
  out.push(0, words.content(Types::boolean));
  out.jump(Op::B, truth.end);
  out.restore(before);
  out.define(truth.targets.ifTrue);
  out.push(1, words.content(Types::boolean));
  out.define(truth.end);
}

}  // namespace fool
