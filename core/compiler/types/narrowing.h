#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "compiler/types/type_system.h"

namespace fool {

// The class that each variable is known to hold at the statement being checked.
class Narrowing {
 public:
  struct Fact {
    VariableId variable;
    TypeId type;
  };

  explicit Narrowing(int32_t variableCount) : types_(variableCount) {}

  // None if nothing is known beyond the declaration.
  TypeId typeOf(VariableId variable) const { return types_[variable]; }
  void set(VariableId variable, TypeId type);

  // For an `if`: take a mark, check the first branch and `undo` to the mark; then check the second
  // and `join` it with what `undo` gave.
  size_t mark() const { return previous_.size(); }
  std::vector<Fact> undo(size_t mark);
  void join(size_t mark, const std::vector<Fact>& firstBranch, TypeSystem& typeSystem);

 private:
  Table<VariableId, TypeId> types_;
  std::vector<Fact> previous_;  // what each `set` replaced
};

}  // namespace fool
