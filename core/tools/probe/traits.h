#pragma once

// What `fool checkup` needs to know about a program. A trait is one thing that a program does and
// that a compiler can get wrong on its own, such as calling an inherited method (traits.def).
//
// Traits let the checkup find many bugs in one run. It names a bug by the trait that the failing
// program has and the passing programs do not. Then it rewrites later programs to avoid that trait
// (steering.cpp), so that the first bug does not hide the others. mutants.cpp does the opposite: it
// puts one error into a correct program, which the compiler must then reject.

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
