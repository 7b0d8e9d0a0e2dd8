#pragma once

// Type checking: what kind of value does each expression give, and does it fit where it stands?
//
// The machine has only words. It cannot tell a number from the address of an object, so it cannot
// see that `1 + new A()` makes no sense. We find such mistakes before the program runs. The types
// of declarations are written in the program. The type of an expression follows from the types of
// its parts, by one rule for each construct, so types rise from the leaves of the tree to its root.
//
// An expression that is wrong gets the type `Error`, which fits everywhere. So one mistake gives
// one message, and not one more for each expression around it.
//
// Start reading at expressions.cpp. When one type may stand for another is in subtyping.cpp.

#include "compiler/names/names.h"
#include "compiler/types/types.h"

namespace fool {

struct Typing {
  Types types;
  Table<ExprId, TypeId> exprs;          // for a variable, after narrowing
  Table<VariableId, TypeId> variables;  // as declared
  Table<FunctionId, TypeId> functions;  // function types; a constructor's result is void
  // Names::uses, and with it the names that only a type can resolve:
  //   Field       a variable; none for the length of an array
  //   MethodCall  a function, as the receiver's static class has it
  Table<ExprId, Symbol> uses;

  const Type& typeOf(ExprId id) const { return types[exprs[id]]; }
  const Type& typeOf(VariableId id) const { return types[variables[id]]; }
  const Type& typeOf(FunctionId id) const { return types[functions[id]]; }
  TypeId resultOf(FunctionId id) const { return typeOf(id).inner; }
};

// It also takes a program with wrong names: they have the type `Error`.
Typing checkTypes(const Ast& ast, const Names& names, const Rules& rules, Problems& problems);

}  // namespace fool
