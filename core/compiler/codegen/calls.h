#pragma once

// The caller's side of a call. It builds the upper part of the callee's frame (see layout.h): the
// control link, the arguments and the access link. Then it jumps. functions.h has the other side.

#include "compiler/codegen/context.h"

namespace fool::codegen {

// Leaves the result, if there is one.
void emitCall(Context& c, ExprId id);

// The steps of a call, in order.
void emitControlLink(Context& c);
void emitArguments(Context& c, ExprId call);
void emitNoAccessLink(Context& c);
void useTopAsAccessLink(Context& c);
void emitJumpTo(Context& c, RoutineId id, TypeId result);

// Which of `count` arguments is the nth to be pushed.
inline size_t nthPushed(const Context& c, size_t n, size_t count) {
  return c.layout.conventions.argumentsLeftToRight ? n : count - 1 - n;
}

}  // namespace fool::codegen
