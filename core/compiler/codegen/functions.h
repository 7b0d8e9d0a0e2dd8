#pragma once

// The callee's side of a call. The prologue points `fp` at the frame that the caller has begun, and
// saves the return address. The epilogue pops the whole frame, gives the caller its `fp` back, and
// leaves only the result.

#include <string>

#include "compiler/codegen/context.h"

namespace fool::codegen {

// Gives a routine its label, so that calls can name it before its code is written.
RoutineId addRoutine(Context& c, std::string name, Span span, int32_t argumentWords);
void beginRoutine(Context& c, RoutineId id, int32_t depth, ClassId owner);

// With the functions that it declares, which come after it.
void emitFunction(Context& c, FunctionId id);
void emitFunctionsOf(Context& c, StmtId block);
void emitReturn(Context& c, const Stmt& stmt);

// For a routine that the source does not spell out. It has no arguments. `self` is the class of its
// object, if it has one, and the word on top at its end is its result.
void beginHelper(Context& c, RoutineId id, ClassId self);
void endHelper(Context& c);

}  // namespace fool::codegen
