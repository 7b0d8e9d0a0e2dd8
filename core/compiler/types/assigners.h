#pragma once

#include "compiler/names/scopes.h"
#include "compiler/source/table.h"
#include "compiler/syntax/ast.h"

namespace fool {

// Which functions assign the variables of their block. A variable can be narrowed only where no
// call can change it unseen, and that must be known before the first body is checked.
class Assigners {
 public:
  explicit Assigners(const Ast& ast)
      : ast_(ast), variables_(ast.variables.size()), functions_(ast.functions.size()) {}

  // `scopes` holds the declarations of the function's block, and is left as it was.
  void survey(FunctionId function, Scopes& scopes);

  // Whether, while `body` runs, only its own statements can assign this variable of the block.
  // With no function, the body is that of the block itself.
  bool isLeftTo(FunctionId body, VariableId variable) const;

 private:
  struct Assigned {
    FunctionId by;
    bool byOthersToo = false;
  };
  struct Calls {
    bool makes = false;
    bool receives = false;  // from a function
  };

  void surveyStatement(StmtId id, FunctionId function, Scopes& scopes);
  void surveyCalls(ExprId id, FunctionId function, const Scopes& scopes);

  const Ast& ast_;
  Table<VariableId, Assigned> variables_;
  Table<FunctionId, Calls> functions_;
};

}  // namespace fool
