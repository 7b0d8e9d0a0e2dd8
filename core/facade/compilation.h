#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "check/model.h"
#include "codegen/codegen.h"
#include "fool/fool.h"
#include "source/diagnostic.h"
#include "source/text.h"
#include "svm/machine.h"
#include "syntax/ast.h"

namespace fool {

// What a language id stands for: a source language, or else a flavour of assembly.
struct Dialect {
  std::string_view id;
  std::optional<Language> language;
  Flavour flavour = Flavour::Svm;
};

// What the phases made of one text in one language.
struct Phases {
  const Dialect* dialect = nullptr;
  Ast ast;
  Model model;
  Generated generated;  // for assembly, only its image
  std::vector<Problem> problems;
  bool parsed = false;  // without a syntax error
  bool ok = false;
};

// The state behind a Program. The tree refers to `source`, so this never moves.
struct Compilation : Phases {
  Compilation(std::string_view bytes, CompileOptions compileOptions);
  Compilation(const Compilation&) = delete;

  const Image& image() const { return generated.image; }
  bool isAssembly() const { return !dialect->language; }
  // The problem with lines, columns and its text for a terminal.
  Diagnostic describe(const Problem& problem) const;
  MachineOptions machineOptions(const RunOptions& runOptions) const;

  CompileOptions options;
  SourceText source;
  int64_t memory = 0;
  std::vector<Diagnostic> diagnostics;
};

}  // namespace fool
