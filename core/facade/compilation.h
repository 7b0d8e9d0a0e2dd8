#pragma once

// The facade implements the public interface, fool/fool.h. The command, the npm module and the page
// all go through it, and it writes the records and messages that they show. So they cannot
// disagree, and everything behind it can change without breaking a program that uses the library.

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
