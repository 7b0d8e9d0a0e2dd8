#pragma once

// Under reference counting, a word that holds an object either owns one of its counts, or borrows
// the object from something that is sure to outlive the word. Borrowing saves a retain and a
// release, and never changes the moment at which an object is freed. This finds where it is safe.

#include <cstdint>

#include "compiler/syntax/ast.h"
#include "compiler/types/typing.h"

namespace fool::codegen {

class Ownership {
 public:
  // Where nothing is `counted`, nothing owns.
  Ownership(const Ast& ast, const Names& names, const Typing& typing, bool counted);

  // A value of this type that is stored or returned takes a count with it.
  bool counts(TypeId type) const;
  // The variable or field is given a count with each value.
  bool takes(VariableId id) const { return variables_[id].takes; }
  // The variable has a count to release when its scope ends.
  bool owns(VariableId id) const { return takes(id) && !variables_[id].handedTo; }
  // The method is given a count of its receiver, and releases it.
  bool takesReceiver(FunctionId id) const { return functions_[id].takesReceiver; }
  // The field has just one assignment, which runs at most once an object: it overwrites null.
  bool isSetOnce(VariableId id) const;
  // The assignment gives a parameter's count to a field, so it needs no retain.
  bool handsOver(const Stmt& assignment) const;
  // The expression has no effect, and its value stays alive and the same until the statement ends.
  bool isStable(ExprId id) const;
  // The expression surely neither calls nor allocates, so it frees nothing and changes no field.
  bool isQuiet(ExprId id, int levels = 4) const;

 private:
  struct Holder {
    bool takes = false;
    int32_t stores = 0;  // a field's assignments; one that may run again counts twice
    ExprId handedTo;     // the field that a constructor's parameter goes on to
  };
  struct Callee {
    FunctionId original;  // the method that it overrides in the end, or itself
    bool takesReceiver = false;
  };

  void countStores(StmtId id, bool runsOnce);
  void findOriginals();
  void findHandovers(const Function& constructor);
  bool isLasting(ExprId id) const;
  void noteCall(ExprId id);
  void makeOverridesAgree();
  VariableId fieldOf(ExprId id) const;

  const Ast& ast_;
  const Names& names_;
  const Typing& typing_;
  bool counted_;
  Table<VariableId, Holder> variables_;
  Table<FunctionId, Callee> functions_;
};

}  // namespace fool::codegen
