#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/syntax/ast.h"

namespace fool {

// A variable or a function.
struct Symbol {
  Identifier name;
  VariableId variable;
  FunctionId function;
};

// The scoped symbol table. Each name has a stack of declarations, so a look-up takes one step
// however many scopes are open.
class Scopes {
 public:
  explicit Scopes(int32_t nameCount) : innermost_(nameCount) {}

  void open() { starts_.push_back(static_cast<int32_t>(entries_.size())); }
  void close();

  // If this scope has the name already, declares nothing and gives that declaration.
  // A symbol's address holds until the next declaration.
  const Symbol* declare(const Symbol& symbol);
  const Symbol* find(Identifier name) const;
  // For suggestions.
  void addNames(const Ast& ast, std::vector<std::string_view>& names) const;

 private:
  using EntryId = Id<struct EntryTag>;
  struct Entry {
    Symbol symbol;
    EntryId hides;
  };

  Table<NameId, EntryId> innermost_;
  std::vector<Entry> entries_;
  std::vector<int32_t> starts_;  // of each open scope, in `entries_`
};

}  // namespace fool
