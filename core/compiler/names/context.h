#pragma once

// What the parts of name resolution share. Nothing outside this folder needs it.

#include <map>
#include <set>
#include <vector>

#include "compiler/names/names.h"
#include "compiler/names/symbol_table.h"

namespace fool::resolver {

// Where the walk is.
struct Place {
  ClassId owner;
  FunctionId function;
  bool isStatic = false;   // in a class, but without an object
  VariableId initialized;  // the field or top-level variable whose initialiser this is
  VariableId declared;     // the local whose initialiser this is
};

struct Context {
  const Ast& ast;
  const Rules& rules;
  Problems& problems;
  Adviser adviser;
  Names& names;

  Place place;
  SymbolTable symbols;
  SymbolTable functionSymbols;     // where functions have a namespace of their own
  std::vector<StmtId> openBlocks;  // one for each scope

  // So that one mistake is one error.
  std::set<NameId> reportedClasses;
  std::map<NameId, FunctionId> lastReportedIn;

  SymbolTable& callables() { return rules.callsHaveNamespace ? functionSymbols : symbols; }
};

// hierarchy.cpp: enters the classes, and links each to its parent.
void declareClasses(Context& c);

// members.cpp: enters the fields, methods and constructors of every class.
void declareMembers(Context& c);

// uses.cpp: each links the names in a piece of the program to their declarations.
void resolveExpression(Context& c, ExprId root);
void resolveType(Context& c, TypeNameId id);
void resolveSignature(Context& c, FunctionId id);
ClassId resolveClass(Context& c, Identifier name);

// undeclared.cpp: each words the error for a name that means nothing that can stand there.
void reportUndeclaredClass(Context& c, Identifier name);
void reportUndeclaredValue(Context& c, Identifier name);
void reportUndeclaredFunction(Context& c, Identifier name);

}  // namespace fool::resolver
