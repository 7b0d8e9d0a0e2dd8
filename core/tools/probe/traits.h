#pragma once

#include <vector>

#include "fool/internal/probing.h"
#include "tools/probe/sites.h"

namespace fool::probing {

// A place where a program shows a trait: an expression, a variable, a function or a class.
struct Occurrence {
  Trait trait = Trait::Print;
  ExprId expr;
  VariableId variable;
  FunctionId function;
  ClassId classId;
};

std::vector<Occurrence> occurrencesIn(const SitedProgram& program);
void addDeclarationTraits(const SitedProgram& program, std::vector<Occurrence>& found);
Traits traitsAmong(const std::vector<Occurrence>& occurrences);

}  // namespace fool::probing
