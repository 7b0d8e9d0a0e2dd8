#pragma once

#include "check/model.h"
#include "check/rules.h"
#include "source/diagnostic.h"
#include "syntax/ast.h"

namespace fool {

// Resolves names and types. The model is complete only if no error is reported.
Model check(const Ast& ast, const Rules& rules, Problems& problems);

}  // namespace fool
