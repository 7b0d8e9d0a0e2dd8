#pragma once

#include <cstdint>

#include "check/model.h"
#include "check/rules.h"
#include "svm/image.h"
#include "syntax/ast.h"

namespace fool {

// Where the generator put things: offsets from `fp`, or from the object for a field.
struct Offsets {
  Table<VariableId, int32_t> variables;
  Table<FunctionId, int32_t> functions;  // 0 if it has no word in a frame
  Table<ClassId, int32_t> classes;       // likewise
};

struct Generated {
  Image image;  // linked, with debug information
  Offsets offsets;
};

// For a tree that passed the checker.
Generated generateCode(const Ast& ast, const Model& model, const Rules& rules);

}  // namespace fool
