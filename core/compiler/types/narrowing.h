#pragma once

// In fool18, a variable has the type of what was last assigned to it: after `A a = new B()`, the
// methods of `B` can be called on `a`. This keeps those types while the statements are checked.

#include <cstddef>
#include <optional>
#include <vector>

#include "compiler/types/assigners.h"
#include "compiler/types/subtyping.h"

namespace fool {

class Narrowing {
 public:
  struct Fact {
    VariableId variable;
    TypeId type;
  };

  Narrowing(const Ast& ast, const Names& names, const Rules& rules);

  // Whether the language narrows, and nothing but this body can change the variable.
  bool canNarrow(VariableId variable, FunctionId body) const;
  // None if nothing is known beyond the declaration.
  TypeId typeOf(VariableId variable) const { return types_[variable]; }
  void set(VariableId variable, TypeId type);

  // For an `if`: take a mark, check the first branch and `undo` to the mark; then check the second
  // and `join` it with what `undo` gave.
  size_t mark() const { return previous_.size(); }
  std::vector<Fact> undo(size_t mark);
  void join(size_t mark, const std::vector<Fact>& firstBranch, Subtyping& subtyping);

 private:
  const Names& names_;
  std::optional<Assigners> assigners_;  // if the language narrows
  Table<VariableId, TypeId> types_;
  std::vector<Fact> previous_;  // what each `set` replaced
};

}  // namespace fool
