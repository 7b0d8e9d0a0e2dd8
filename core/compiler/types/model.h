#pragma once

// What the checker learns about a tree. Its tables run parallel to those of the Ast.

#include <cstdint>
#include <vector>

#include "compiler/source/table.h"
#include "compiler/syntax/ast.h"
#include "compiler/types/types.h"

namespace fool {

// What an expression's name stands for:
//   Name        variable (perhaps a field of `this`), or function where functions are values
//   Field       variable; none for the length of an array
//   Call        function (a method if `this.` is implied), or a variable that holds one
//   MethodCall  function, as the receiver's static class has it
//   SuperCall   function, a method or the parent's constructor; none if there is nothing to run
//   New         function, the constructor to run, if any
struct ExprFacts {
  TypeId type;  // after narrowing
  VariableId variable;
  FunctionId function;
};

struct VariableFacts {
  enum class Kind : uint8_t { Local, Parameter, Field };

  Kind kind = Kind::Local;
  TypeId type;
  FunctionId function;       // whose frame holds it; none at the top level and for a field
  ClassId owner;             // Field: the class that lists it
  int32_t position = 0;      // from 0: among the parameters, or in ClassFacts::fields
  bool assigned = false;     // some assignment has it as its target
  bool readsItself = false;  // Local: its own initialiser does, and finds 0, false or null
};

struct FunctionFacts {
  enum class Kind : uint8_t { Function, Method, Constructor };

  Kind kind = Kind::Function;
  TypeId type;            // a function type; a constructor's result is void
  FunctionId enclosing;   // none at the top level and for a member of a class
  ClassId owner;          // the class it is written in, however deeply
  int32_t depth = 1;      // of its frame: the top level is 0; its functions, and methods, are 1
  int32_t slot = -1;      // Method: its index in the dispatch table
  FunctionId overridden;  // Method
  // It clashes with a namesake, which is reported. A call may mean either, so it is not checked.
  bool isAmbiguous = false;
};

struct ClassFacts {
  ClassId parent;
  int32_t depth = 0;                // how many ancestors it has
  std::vector<VariableId> fields;   // all of an object's, inherited ones first
  std::vector<FunctionId> methods;  // the dispatch table
  FunctionId constructor;           // its own, or else the nearest ancestor's
};

// Of all classes together, with what each inherits: a long chain of classes has very many.
inline constexpr int64_t maxMembers = 12'000'000;

struct Model {
  Types types;
  Table<ExprId, ExprFacts> exprs;
  Table<VariableId, VariableFacts> variables;
  Table<FunctionId, FunctionFacts> functions;
  Table<ClassId, ClassFacts> classes;
  FunctionId main;  // where the rules start at `main`
};

}  // namespace fool
