#pragma once

// The code of a statement leaves the stack as it found it. That of a declaration leaves the word of
// the new variable, which stays until its block ends.

#include "compiler/codegen/context.h"

namespace fool::codegen {

// These two leave the block's variables on the stack.
void emitStatementsOf(Context& c, StmtId block);
void emitHoistedStatementsOf(Context& c, StmtId block);

// Runs the initialiser of a variable or field that already has its word.
void emitInitializer(Context& c, VariableId id);
// Evaluates the expression only for what it does.
void emitDiscarded(Context& c, ExprId id);
void emitDropTo(Context& c, int32_t height);

}  // namespace fool::codegen
