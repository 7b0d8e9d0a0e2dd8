#pragma once

#include <vector>

#include "compiler/syntax/parser.h"

namespace fool {

// The rules of the languages whose declarations start with a type, as in `int x` and `int f(...)`.
class TypeFirstParser : public Parser {
 public:
  using Parser::Parser;
  virtual ~TypeFirstParser() = default;

 protected:
  // What follows a function's parameters.
  virtual StmtId functionBody() = 0;

  Variable typedName();
  std::vector<VariableId> parameters();
  FunctionId function(const Variable& head);
  VariableId initialised(Variable head);
  std::vector<StmtId> let();
  std::vector<FunctionId> methods();

  bool atDeclaration() const { return atAny(typeTokens | TokenSet{T::Skipped}); }
};

}  // namespace fool
