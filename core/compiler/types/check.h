#pragma once

#include "compiler/rules.h"
#include "compiler/source/diagnostic.h"
#include "compiler/syntax/ast.h"
#include "compiler/types/model.h"

namespace fool {

// Resolves names and types. The model is complete only if no error is reported.
Model check(const Ast& ast, const Rules& rules, Problems& problems);

}  // namespace fool
