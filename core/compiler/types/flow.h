#pragma once

#include "compiler/syntax/ast.h"

namespace fool {

// Whether running the statement might end other than by `return`. As in Java, only a constant
// condition is taken into account, and only in a loop.
bool canFallThrough(const Ast& ast, StmtId id);

}  // namespace fool
