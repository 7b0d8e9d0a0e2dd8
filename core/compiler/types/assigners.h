#pragma once

#include "compiler/names/names.h"

namespace fool {

// Which functions assign the variables of the top level. A variable can be narrowed only where no
// call can change it unseen, and that must be known before the first body is checked.
class Assigners {
 public:
  Assigners(const Ast& ast, const Names& names);

  // Whether, while `body` runs, only its own statements can assign this top-level variable. With no
  // function, the body is that of the top level itself.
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

  void survey(FunctionId function, const Stmt& stmt);
  void surveyCalls(FunctionId function, ExprId root);

  const Ast& ast_;
  const Names& names_;
  Table<VariableId, Assigned> variables_;
  Table<FunctionId, Calls> functions_;
};

}  // namespace fool
