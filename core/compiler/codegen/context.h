#pragma once

// What the parts of the code generator share. Nothing outside this folder needs it.

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/codegen/codegen.h"
#include "compiler/codegen/debug_strings.h"
#include "compiler/codegen/emitter.h"
#include "compiler/codegen/object_code.h"
#include "compiler/codegen/ownership.h"

namespace fool::codegen {

// The routine whose code is being written: a function, the top level, or one that we add.
struct CurrentRoutine {
  // Code that already takes the frame apart, from this slot down.
  struct Epilogue {
    SlotId from;
    LabelId label;
  };

  std::string stem;      // of its labels
  int32_t depth = 0;     // of nesting
  int32_t fpHeight = 0;  // how many words its frame has as far as the one that `fp` points at
  ClassId owner;
  FunctionId function;
  Span end;
  int32_t statementLabels = 0;
  int32_t expressionLabels = 0;
  std::vector<Epilogue> epilogues;  // by height
};

struct Context {
  const Ast& ast;
  const Names& names;
  const Typing& typing;
  const Layout& layout;
  const Rules& rules;

  DebugInfo& debug;
  FrameMap& stack;  // what the stack holds after the instructions so far
  Emitter& out;
  DebugStrings strings;
  const Ownership ownership;            // under reference counting
  std::unique_ptr<ObjectCode> objects;  // the code that depends on how objects are managed
  CurrentRoutine routine;
};

// Routine 0 is the top level.
inline RoutineId routineOf(FunctionId id) {
  return {id.index + 1};
}
inline ShapeId shapeOf(ClassId id) {
  return {id.index};
}

// Where code that runs at the end of a block or function is shown.
inline Span lastCharacter(Span span) {
  return span.empty() ? span : Span{span.end - 1, span.end};
}

}  // namespace fool::codegen
