#pragma once

// How the five languages differ, apart from their syntax. Each has one row of this table, and the
// phases ask the row, never which language it is. So each difference has a name, and one place.

#include <cstdint>
#include <string_view>

#include "compiler/syntax/language.h"

namespace fool {

enum class ObjectModel : uint8_t {
  Collected,     // `new`, dispatch tables in code memory, mark and sweep
  CourseLayout,  // objects and dispatch tables laid with lhp and shp, never freed
  Counted,       // retain and release
};

// How a class's fields relate to its parent's, and how they get their first values.
enum class FieldStyle : uint8_t {
  Repeated,     // the parent's are listed again; `new` takes an argument for each field
  Narrowed,     // an inherited name narrows that field; `new` takes an argument for each field
  Initialized,  // only new ones, each with an initialiser that runs at every `new`
  Private,      // only new ones, unseen by subclasses; a constructor sets them
  Hiding,       // only new ones, which may hide inherited ones, and start as 0, false or null
};

// Which declarations of a block can be used above the place where they stand.
enum class Hoisting : uint8_t {
  None,
  Functions,
  TopLevel,  // functions and variables of a top-level block; a variable is 0 or null until set
};

// Everything in which the languages differ once they are parsed.
struct Rules {
  Language language;  // only to ask its grammar for advice
  ObjectModel objectModel;
  FieldStyle fields;
  Hoisting hoisting;
  bool boolIsInt;
  bool hasNull;
  bool publicFields;
  bool classesInOrder;        // `new` can only name a class that is already declared
  bool parentsInOrder;        // a parent stands before its children
  bool methodsInOrder;        // a method sees only itself and the methods before it
  bool oneNamespace;          // classes with the top level's names, fields with methods
  bool callsHaveNamespace;    // a variable may share a function's name
  bool bareMethodCalls;       // `m()` in a method may mean `this.m()`
  bool functionValues;        // a function's name is a value of two words
  bool relatedEquality;       // `==` needs one type to be a subtype of the other
  bool narrowsVariables;      // a variable has the type of what was last assigned to it
  bool startsAtMain;          // the program is a call of `main`
  bool mainIsMember;          // `static void main` of some class, not a global `int main()`
  bool printsOnlyIntegers;    // otherwise also booleans and references
  bool voidMayReturnValue;    // it is dropped, with a warning
  bool argumentsLeftToRight;  // otherwise right to left, the receiver last
  bool greaterEqualSwaps;     // `a >= b` evaluates `b` first
  bool flatLocals;            // a local hides no other, and is in scope in its own initialiser
  bool exactParameters;       // an override keeps its parameters' types
  bool subsetOfJava;          // messages tell what Java refuses from what only this subset does
  std::string_view boolName = "bool";
};

const Rules& rulesOf(Language language);

}  // namespace fool
