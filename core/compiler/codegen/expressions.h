#pragma once

#include "compiler/codegen/context.h"

namespace fool::codegen {

// Each of these leaves one value on top of the stack.
void emitValue(Context& c, ExprId id);
// With a count of its own, if its type is counted.
void emitOwnedValue(Context& c, ExprId id);
// 0, false or null.
void emitDefaultValue(Context& c, TypeId type);

}  // namespace fool::codegen
