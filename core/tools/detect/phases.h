#pragma once

#include <vector>

#include "compiler/codegen/codegen.h"
#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"
#include "compiler/syntax/ast.h"
#include "compiler/types/model.h"
#include "tools/detect/dialect.h"

namespace fool {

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

struct PhaseOptions {
  bool originalGrouping = false;
  bool stopAtSyntaxError = false;
  bool detectFlavour = false;  // of assembly
};

// The whole compiler: text, tree, model, code.
Phases runPhases(const SourceText& source, const Dialect& dialect, const PhaseOptions& options);

}  // namespace fool
