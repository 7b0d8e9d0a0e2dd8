#pragma once

// What the parts of the type checker share. Nothing outside this folder needs it.

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/types/narrowing.h"
#include "compiler/types/subtyping.h"
#include "compiler/types/typing.h"

namespace fool::checker {

struct Context {
  const Ast& ast;
  const Names& names;
  const Rules& rules;
  Problems& problems;
  Typing& typing;
  Subtyping subtyping;
  Narrowing narrowing;
  std::set<FunctionId> badOverrides;  // they were reported, so their calls are not checked

  // Where the walk is.
  ClassId owner;
  FunctionId function;

  // For messages, between backquotes.
  std::string quoted(TypeId type) const { return "`" + typing.types.name(type, ast) + "`"; }
};

// What a value is for, put into words only if it has the wrong type.
struct Purpose {
  std::string_view phrase;  // "the initialiser of"
  Identifier name;
  Span declaration;  // where the wanted type is written
  size_t argument = 0;
};

// declarations.cpp: gives each variable and function the type that is written for it.
void typeDeclarations(Context& c);
TypeId valueTypeNamed(Context& c, TypeNameId id);

// inheritance.cpp: checks the members of each class against those of its parent.
void checkInheritance(Context& c);

// statements.cpp
void checkStatement(Context& c, StmtId id);
void checkInitializer(Context& c, VariableId id);
void checkFunction(Context& c, FunctionId id);

// expressions.cpp: each of these finds the type of an expression, records it and returns it.
TypeId check(Context& c, ExprId id);
TypeId checkValue(Context& c, ExprId id);  // it must not be void
TypeId checkPrinted(Context& c, ExprId id);
TypeId checkNoFunction(Context& c, ExprId id, std::string_view use);
TypeId expect(Context& c, ExprId id, TypeId wanted, const Purpose& purpose);

// mismatch.cpp: the same as `expect`, for an expression that is checked already.
void expectFit(Context& c, ExprId id, TypeId wanted, const Purpose& purpose);

// calls.cpp: each of these gives the type of one kind of expression.
TypeId checkCall(Context& c, ExprId id);
TypeId checkMethodCall(Context& c, ExprId id);
TypeId checkSuperCall(Context& c, ExprId id);
TypeId checkNew(Context& c, ExprId id);
TypeId checkField(Context& c, ExprId id);

// initializers.cpp: reports field initialisers that would build their own class for ever.
void checkInitializersEnd(Context& c);

}  // namespace fool::checker
