#pragma once

#include <vector>

#include "compiler/compiler.h"
#include "tools/detect/dialect.h"

namespace fool {

// What the phases made of one text in one language. For assembly there is only the image.
struct Phases : CompiledProgram {
  const Dialect* dialect = nullptr;
  std::vector<Problem> problems;
  bool ok = false;
};

struct PhaseOptions {
  bool originalGrouping = false;
  bool stopAtSyntaxError = false;
  bool detectFlavour = false;  // of assembly
};

// Compiles a source, or assembles assembly.
Phases runPhases(const SourceText& source, const Dialect& dialect, const PhaseOptions& options);

}  // namespace fool
