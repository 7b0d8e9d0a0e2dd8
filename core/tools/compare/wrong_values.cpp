// Why an operator gave the wrong value, or a condition went the wrong way.

#include <algorithm>

#include "compiler/source/concat.h"
#include "tools/compare/diagnosis.h"

namespace fool::comparison {
namespace {

constexpr const char* swappedHelp =
    "the code of the left operand comes first, so that the right one is on top of the stack";

}  // namespace

// For a value that no single landmark gives, such as that of an `if` or of a condition.
Explanation Diagnosis::wrongValue(const Trail& trail, ExprId id, Word found) const {
  while (ast_.exprs[id].kind == Expr::Kind::If) {
    const Expr& expr = ast_.exprs[id];
    id = valueOf(trail, expr.condition).number != 0 ? expr.left : expr.right;
  }
  const Expr& expr = ast_.exprs[id];
  const Moment last = lastMomentIn(trail, expr.span);
  const bool isOperation = expr.kind == Expr::Kind::Unary || expr.kind == Expr::Kind::Binary;
  if (isOperation && (isComparison(expr.op) || isLogical(expr.op))) return wrongDecision(last, id);
  return blame(last, nowhere, expr.span, "wrong-value", shouldBe(last, id, "leaves", found));
}

Explanation Diagnosis::wrongArithmetic(Moment at, ExprId id) const {
  const Expr& expr = ast_.exprs[id];
  const Match& match = *alignment_.matchAt(instructionAt(at));
  const Operands operands = operandsAt(at, id);
  const std::string opening = shouldBe(at, id, "computes", at.trail.steps[at.index].top);
  if (!operands.areStraight && !operands.areCrossed) {
    for (const ExprId operand : {expr.left, expr.right}) {
      const Value value = valueOf(at.trail, operand);
      if (!value.isSet() || run_.fits(value, operands.a) || run_.fits(value, operands.b)) continue;
      const bool isOnTop = operand == expr.right || !expr.right;
      return wrongValue(at.trail, operand, isOnTop ? operands.b : operands.a);
    }
    return blame(at, nowhere, expr.span, "wrong-value",
                 concat(opening, ", from ", operands.a, " and ", operands.b));
  }

  Explanation result =
      match.found.op == match.expected.op
          ? blame(at, nowhere, expr.span, "swapped-operands",
                  opening + ": the operands are swapped", swappedHelp)
          : blame(at, nowhere, expr.span, "wrong-operator",
                  concat(opening, ": it has `", infoOf(match.found.op).mnemonic, "` instead of `",
                         infoOf(match.expected.op).mnemonic, "`"));
  result.isProof = true;
  return result;
}

// The condition has the wrong value, or has led to the wrong branch. Its parts are asked in turn.
Explanation Diagnosis::wrongDecision(Moment at, ExprId condition) const {
  const Span span = sourceIndex_.spanOf(condition);
  size_t lastJump = at.index;
  for (size_t index = 0; index <= at.index && index < at.trail.steps.size(); ++index) {
    const Moment earlier{at.trail, index};
    const Word instruction = instructionAt(earlier);
    const Op op = static_cast<Op>(run_.machine().image().code[instruction]);
    if (infoOf(op).operand == OperandKind::Label) lastJump = index;

    const Match* const match = alignment_.matchAt(instruction);
    if (match == nullptr || !contains(span, match->expected.span)) continue;
    const ExprId id = match->expected.expr;
    const Value value = valueOf(at.trail, id);
    if (!value.isSet() ||
        (id != condition && isCleared(at.trail, id) && !isCleared(at.trail, condition)))
      continue;
    if (match->found.kind == Landmark::Kind::Test && match->expected.isRequired()) {
      if (Suspicion found = checkComparison(earlier, id)) return *found;
    }
    const bool isNegation =
        match->found.kind == Landmark::Kind::Arithmetic && ast_.exprs[id].op == Operator::Not;
    const Word top = at.trail.steps[index].top;
    if ((match->expected.role == Expected::Role::Truth || isNegation) && !run_.fits(value, top)) {
      return blame(earlier, nowhere, match->expected.span,
                   isNegation ? "wrong-value" : "wrong-branch", shouldBe(earlier, id, "gives", top),
                   "check which label each branch goes to, and which of 0 and 1 is pushed there");
    }
  }

  const GuardId decided = sourceIndex_.settings[condition].decides;
  const Value value = valueOf(at.trail, condition);
  const Moment jump{at.trail, lastJump};
  const Span place = alignment_.originOf(instructionAt(jump)).span;
  const bool isOwn = contains(decided ? sourceIndex_.guards[decided].whole : span, place);
  if (!decided) {
    return blame(isOwn ? jump : at, nowhere, isOwn ? place : span, "wrong-branch",
                 concat(quoted(span), " should be ", shown(value, condition), ", but ",
                        lineOf(instructionAt(isOwn ? jump : at)), " leads to another value"),
                 "check which label each branch goes to, and which of 0 and 1 is pushed there");
  }
  return blame(
      jump, nowhere, isOwn ? place : span, "wrong-branch",
      concat(quoted(span), " is ", shown(value, condition), ", but ", lineOf(instructionAt(jump)),
             value.number != 0 ? " does not run the `then` branch, or runs both"
                               : " does not run the `else` branch, or runs both"),
      "check what the condition is compared with, which branch is at which label, and "
      "that the first branch jumps over the second");
}

Suspicion Diagnosis::checkComparison(Moment at, ExprId id) const {
  const Expr& expr = ast_.exprs[id];
  const Value value = valueOf(at.trail, id);
  for (size_t index = at.index + 1; index < std::min(at.index + 4, at.trail.steps.size());
       ++index) {
    const Match* const next = alignment_.matchAt(instructionAt({at.trail, index}));
    if (next == nullptr || next->expected.role != Expected::Role::Truth ||
        next->expected.expr != id)
      continue;
    if (run_.fits(value, at.trail.steps[index].top)) return {};
    break;
  }

  const Operands operands = operandsAt(at, id);
  if (!operands.areStraight && !operands.areCrossed) {
    for (const ExprId operand : {expr.left, expr.right}) {
      const Value wanted = valueOf(at.trail, operand);
      if (run_.fits(wanted, operands.a) || run_.fits(wanted, operands.b)) continue;
      const bool isCompound = ast_.exprs[operand].kind == Expr::Kind::If ||
                              sourceIndex_.typing.exprs[operand] == Types::boolean;
      if (isCompound)
        return wrongValue(at.trail, operand, operand == expr.left ? operands.a : operands.b);
    }
    return {};
  }

  const Op test = alignment_.matchAt(instructionAt(at))->found.op;
  const std::string opening = concat(quoted(expr.span), " should be ", shown(value, id), ", but ",
                                     lineOf(instructionAt(at)), " tests ", operands.a,
                                     test == Op::Beq    ? " == "
                                     : test == Op::Bleq ? " <= "
                                                        : " < ",
                                     operands.b);
  const bool wantsEquality = expr.op == Operator::Equal || expr.op == Operator::NotEqual;
  if (wantsEquality != (test == Op::Beq)) {
    return blame(at, nowhere, expr.span, "wrong-operator",
                 concat(opening, ": it has `", infoOf(test).mnemonic, "` instead of `",
                        wantsEquality ? "beq" : "bleq", "`"));
  }
  // `a <= b` and its opposite `a > b` are `bleq` on a and b, or `blt` on b and a.
  const bool isAboutAtMost = expr.op == Operator::LessEqual || expr.op == Operator::Greater;
  if (wantsEquality ||
      (isAboutAtMost == (test == Op::Bleq) ? operands.areStraight : operands.areCrossed)) {
    return {};
  }
  return blame(
      at, nowhere, expr.span, "swapped-operands", opening + ": the operands are swapped",
      isAboutAtMost ? swappedHelp : "`a >= b` is `b <= a`: push `b`, then `a`, and use `bleq`");
}

}  // namespace fool::comparison
