#pragma once

#include <cstddef>
#include <cstdint>

#include "compiler/rules.h"
#include "compiler/syntax/ast.h"
#include "compiler/types/model.h"
#include "machine/image.h"

namespace fool {

// Where the generator put things: offsets from `fp`, or from the object for a field.
struct Offsets {
  Table<VariableId, int32_t> variables;
  Table<FunctionId, int32_t> functions;  // 0 if it has no word in a frame
  Table<ClassId, int32_t> classes;       // likewise
};

// Of instructions, labels and data words. A short text can ask for far more: each use of a variable
// climbs the whole static chain, and each subclass repeats its parent's dispatch table.
inline constexpr size_t maxGeneratedItems = 12'000'000;
// Of those. A label has a name, which takes several times the memory of an instruction.
inline constexpr size_t maxGeneratedLabels = 2'000'000;

struct Generated {
  Image image;  // linked, with debug information
  Offsets offsets;
  bool tooLarge = false;  // it would pass one of those limits, so the image is empty
};

// For a tree that passed the checker.
Generated generateCode(const Ast& ast, const Model& model, const Rules& rules);

}  // namespace fool
