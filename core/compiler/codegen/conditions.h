#pragma once

// The machine has no instruction that pushes the result of a comparison. It can only compare and
// jump. So a condition is compiled into jumps, and becomes 0 or 1 only where its value is needed.

#include "compiler/codegen/context.h"

namespace fool::codegen {

// Where a condition goes on. `next` is whichever of the two follows it, and so needs no jump.
struct Targets {
  LabelId ifTrue;
  LabelId ifFalse;
  LabelId next;
};

// Jumps to one of the targets, and leaves nothing on the stack.
void emitCondition(Context& c, ExprId id, Targets targets);

// Leaves 0 or 1, for a comparison, `&&` or `||`.
void emitTruthValue(Context& c, ExprId id);
// The same, for a comparison whose operands are on the stack already.
void emitComparisonResult(Context& c, const Expr& comparison);

// The course's machine has only `<=`, so in lcmc `a >= b` is compiled as `b <= a`.
inline bool isRightSideFirst(const Context& c, const Expr& binary) {
  return binary.op == Operator::GreaterEqual && c.rules.greaterEqualSwaps;
}

}  // namespace fool::codegen
