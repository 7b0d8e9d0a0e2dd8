#include "compiler/names/scopes.h"

namespace fool {

void Scopes::close() {
  while (static_cast<int32_t>(entries_.size()) > starts_.back()) {
    innermost_[entries_.back().symbol.name.id] = entries_.back().hides;
    entries_.pop_back();
  }
  starts_.pop_back();
}

const Symbol* Scopes::declare(const Symbol& symbol) {
  if (!symbol.name.id) return nullptr;
  EntryId& innermost = innermost_[symbol.name.id];
  if (innermost.index >= starts_.back()) return &entries_[innermost.index].symbol;
  entries_.push_back({symbol, innermost});
  innermost.index = static_cast<int32_t>(entries_.size()) - 1;
  return nullptr;
}

const Symbol* Scopes::find(Identifier name) const {
  if (!name.id || !innermost_[name.id]) return nullptr;
  return &entries_[innermost_[name.id].index].symbol;
}

void Scopes::addNames(const Ast& ast, std::vector<std::string_view>& names) const {
  for (const Entry& entry : entries_) names.push_back(ast.text(entry.symbol.name));
}

}  // namespace fool
