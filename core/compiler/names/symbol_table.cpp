#include "compiler/names/symbol_table.h"

#include <algorithm>

namespace fool {

const Declaration* SymbolTable::declare(const Declaration& declaration) {
  if (!declaration.name.id) return nullptr;  // it is missing, which the parser has reported
  const auto [entry, isNew] = scopes_.back().emplace(declaration.name.id, declaration);
  return isNew ? nullptr : &entry->second;
}

const Declaration* SymbolTable::lookUp(Identifier name) const {
  for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
    const auto entry = scope->find(name.id);
    if (entry != scope->end()) return &entry->second;
  }
  return nullptr;
}

std::vector<Identifier> SymbolTable::allNames() const {
  std::vector<Identifier> names;
  for (const auto& scope : scopes_) {
    const auto first = std::ssize(names);
    for (const auto& [id, declaration] : scope) names.push_back(declaration.name);
    std::sort(names.begin() + first, names.end(), standsBefore);
  }
  return names;
}

}  // namespace fool
