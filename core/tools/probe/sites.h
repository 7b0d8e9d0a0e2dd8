#pragma once

#include <string_view>

#include "tools/shrink/cuts.h"

namespace fool::probing {

// Where an expression stands.
struct Site {
  std::string_view rule;  // the one that constrains its type, such as "+" or "argument"; or empty
  TypeId wanted;          // if that rule asks for one type
  ExprId parent;
  FunctionId function;  // the innermost
  VariableId variable;  // in whose initialiser it stands
};

// A checked lcmc program, in which each expression knows its surroundings.
struct SitedProgram : shrinking::Checked {
  explicit SitedProgram(std::string_view text);

  const Type& typeOf(ExprId id) const { return typing.typeOf(id); }
  std::string_view textOf(ExprId id) const { return source.slice(ast.exprs[id].span); }
  std::string replacing(Span span, std::string_view text) const;
  ClassId classAround(FunctionId id) const { return id ? names.functions[id].owner : ClassId{}; }

  Table<ExprId, Site> sites;
};

}  // namespace fool::probing
