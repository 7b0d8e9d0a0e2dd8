#pragma once

// The ways to make a program smaller. A cut may break the program: the shrinker finds that out.

#include <vector>

#include "compiler/rules.h"
#include "compiler/source/text.h"
#include "compiler/syntax/ast.h"
#include "compiler/types/typing.h"
#include "tools/shrink/draft.h"

namespace fool::shrinking {

struct Checked {
  Checked(std::string_view text, Language language);

  SourceText source;
  const Rules& rules;
  Ast ast;
  Names names;
  Typing typing;
  bool ok = false;  // cuts are only looked for in a program that compiles
};

// Removals come last to first, so that a use goes before its declaration.
std::vector<Cut> removeTopLevel(const Checked& program);
std::vector<Cut> removeNested(const Checked& program);
// These come outermost first.
std::vector<Cut> replaceByConstants(const Checked& program);
std::vector<Cut> replaceByParts(const Checked& program);

std::vector<Cut> removeParametersAndFields(const Checked& program);
std::vector<Cut> replaceClassesByInt(const Checked& program);
std::vector<Cut> flattenClasses(const Checked& program);
std::vector<Cut> inlineDeclarations(const Checked& program);

}  // namespace fool::shrinking
