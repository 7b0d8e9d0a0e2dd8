#pragma once

// The ways to make a program smaller. A cut may break the program: the shrinker finds that out.

#include <vector>

#include "check/model.h"
#include "check/rules.h"
#include "generate/draft.h"
#include "source/text.h"
#include "syntax/ast.h"

namespace fool::shrinking {

struct Checked {
  const SourceText& source;
  const Rules& rules;
  const Ast& ast;
  const Model& model;
};

// Removals come last to first, so that a use goes before its declaration.
std::vector<Cut> removeTopLevel(const Checked& program);
std::vector<Cut> removeNested(const Checked& program);
// These come outermost first.
std::vector<Cut> replaceByConstants(const Checked& program);
std::vector<Cut> replaceByParts(const Checked& program);

std::vector<Cut> removeParametersAndFields(const Checked& program);
std::vector<Cut> flattenClasses(const Checked& program);
std::vector<Cut> inlineDeclarations(const Checked& program);

}  // namespace fool::shrinking
