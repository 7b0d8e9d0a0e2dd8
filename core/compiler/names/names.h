#pragma once

// Name resolution: which declaration does each name mean?
//
// A program may declare `x` many times, and each `x` in an expression means exactly one of those
// declarations. This phase walks the tree with a symbol table, which holds the names that are in
// scope at each point, and links each use to its declaration. After that, no phase needs the
// spelling of a name: it follows the link.
//
// There is one exception. In `a.m()`, the meaning of `m` depends on the class of `a`, and that is a
// type. So this phase only builds a table of members for each class. The type checker looks `m` up
// there, as soon as it knows the type of `a`.
//
// The tree is not changed. What we learn goes into tables that have one row for each of its nodes.
// Start reading at resolver.cpp.

#include <cstdint>

#include "compiler/names/class_table.h"
#include "compiler/rules.h"
#include "compiler/source/diagnostic.h"
#include "compiler/syntax/advice.h"
#include "compiler/syntax/ast.h"

namespace fool {

// What a name means: a variable or a function. It is neither if the name is wrong.
struct Symbol {
  VariableId variable;
  FunctionId function;
};

struct VariableEntry {
  enum class Kind : uint8_t { Local, Parameter, Field };

  Kind kind = Kind::Local;
  bool isAssigned = false;   // Local, Parameter: some assignment changes it
  bool readsItself = false;  // Local: its own initialiser does, and finds 0, false or null
  FunctionId function;       // that declares it; none at the top level and for a field
  ClassId owner;             // Field: the class that lists it
  int32_t position = 0;      // Field: its index in ClassEntry::fields
  Span scope;                // not for a field: the part of the text that can use it
};

struct FunctionEntry {
  enum class Kind : uint8_t { Function, Method, Constructor };

  Kind kind = Kind::Function;
  // It clashes with another of its name, which is an error. A call may mean either of the two.
  bool isAmbiguous = false;
  FunctionId enclosing;   // none at the top level and for a member of a class
  ClassId owner;          // the class it is written in, however deeply
  int32_t depth = 1;      // of nesting: the top level is 0; its functions, and methods, are 1
  int32_t position = -1;  // Method: its index in ClassEntry::methods
  FunctionId overridden;  // Method
  Span scope;             // Function: the part of the text that can use it
};

struct Names {
  // By the kind of the expression:
  //   Name        a variable (perhaps a field of `this`), or a function where functions are values
  //   Call        a function (perhaps a method of `this`), or a variable that holds one
  //   SuperCall   a method or the parent's constructor; none if there is nothing to run
  //   New         the constructor to run, if any
  Table<ExprId, Symbol> uses;
  Table<VariableId, VariableEntry> variables;
  Table<FunctionId, FunctionEntry> functions;
  ClassTable classes;
  FunctionId main;  // in a language whose programs start at `main`

  // The nesting depth of a function's body. With no function, it is that of the top level.
  int32_t depthOf(FunctionId id) const { return id ? functions[id].depth : 0; }
  bool isMethod(FunctionId id) const {
    return id && functions[id].kind == FunctionEntry::Kind::Method;
  }
};

// Reports the names that are not declared, or are declared twice, and goes on.
Names resolveNames(const Ast& ast, const Rules& rules, Problems& problems,
                   Adviser adviser = noAdvice);

}  // namespace fool
