#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"
#include "fool/fool.h"
#include "machine/machine.h"
#include "tools/detect/phases.h"

namespace fool {

// The state behind a Program. The tree refers to `source`, so this never moves.
struct Compilation : Phases {
  Compilation(std::string_view bytes, CompileOptions compileOptions);
  Compilation(const Compilation&) = delete;

  const Image& image() const { return generated.image; }
  bool isAssembly() const { return !dialect->language; }
  Range rangeOf(Span span) const;
  // The problem with lines, columns and its text for a terminal.
  Diagnostic describe(const Problem& problem) const;
  MachineOptions machineOptions(const RunOptions& runOptions) const;

  CompileOptions options;
  SourceText source;
  int64_t memory = 0;
  std::vector<Diagnostic> diagnostics;
};

}  // namespace fool
