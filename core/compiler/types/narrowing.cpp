#include "compiler/types/narrowing.h"

namespace fool {

Narrowing::Narrowing(const Ast& ast, const Names& names, const Rules& rules)
    : names_(names), types_(ast.variables.size()) {
  if (rules.narrowsVariables) assigners_.emplace(ast, names);
}

bool Narrowing::canNarrow(VariableId variable, FunctionId body) const {
  const VariableEntry& entry = names_.variables[variable];
  if (!assigners_ || entry.kind == VariableEntry::Kind::Field) return false;
  return entry.function || assigners_->isLeftTo(body, variable);
}

void Narrowing::set(VariableId variable, TypeId type) {
  if (types_[variable] == type) return;
  previous_.push_back({variable, types_[variable]});
  types_[variable] = type;
}

// Gives the last type of each variable that changed.
std::vector<Narrowing::Fact> Narrowing::undo(size_t mark) {
  std::vector<Fact> outcome;
  for (size_t i = mark; i < previous_.size(); ++i) {
    outcome.push_back({previous_[i].variable, types_[previous_[i].variable]});
  }
  for (; previous_.size() > mark; previous_.pop_back()) {
    types_[previous_.back().variable] = previous_.back().type;
  }
  return outcome;
}

void Narrowing::join(size_t mark, const std::vector<Fact>& firstBranch, Subtyping& subtyping) {
  std::vector<Fact> joined;
  const auto joinWithPresent = [&](const std::vector<Fact>& otherBranch) {
    for (const Fact& fact : otherBranch) {
      const TypeId present = types_[fact.variable];
      joined.push_back(
          {fact.variable, present && fact.type ? subtyping.join(present, fact.type) : TypeId{}});
    }
  };
  // Each branch's changes are joined with the other branch's whole outcome.
  joinWithPresent(firstBranch);
  const std::vector<Fact> secondBranch = undo(mark);
  for (const Fact& fact : firstBranch) set(fact.variable, fact.type);
  joinWithPresent(secondBranch);
  for (const Fact& fact : joined) set(fact.variable, fact.type);
}

}  // namespace fool
