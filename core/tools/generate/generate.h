#pragma once

// Random programs, for testing compilers. Random text almost never compiles, so the generator works
// from types: it asks for "an expression of type int", and chooses one of the ways in which the
// names in scope can make one (program_generator.h). Every program is therefore well typed.
//
// Its own types also know which references may be null, and how much work a call may do
// (generator_scope.h). So every program ends, and without a fault: when a compiler's code for it
// does anything else, the compiler is wrong.

#include <cstdint>
#include <string>

#include "compiler/syntax/language.h"

namespace fool {

struct GeneratorOptions {
  Language language = Language::Fool17;
  uint64_t seed = 0;
  int size = 20;  // about how many classes, functions, methods and variables it declares
  // The parts that a student's compiler may leave out.
  bool objects = true;
  bool inheritance = true;
  bool higherOrder = true;
  bool commonAncestors = true;  // without it, one branch of an `if` is a subtype of the other
};

// A random program that compiles without a warning, ends without a fault, and prints only integers
// and booleans. The same options give the same text on every platform.
std::string generateProgram(const GeneratorOptions& options);

}  // namespace fool
