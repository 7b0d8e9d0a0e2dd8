#pragma once

#include <map>
#include <vector>

#include "compiler/names/names.h"

namespace fool {

struct Declaration {
  Identifier name;
  Symbol symbol;
};

// The names that are in scope: a stack of tables, one for each scope that is open. A look-up starts
// at the innermost table and goes outwards, so an inner declaration hides an outer one.
class SymbolTable {
 public:
  void openScope() { scopes_.emplace_back(); }
  void closeScope() { scopes_.pop_back(); }

  // If the innermost scope has the name already, this declares nothing and gives that declaration.
  const Declaration* declare(const Declaration& declaration);
  const Declaration* lookUp(Identifier name) const;
  // From the outermost scope to the innermost, and in each in the order of the text.
  std::vector<Identifier> allNames() const;

 private:
  std::vector<std::map<NameId, Declaration>> scopes_;
};

}  // namespace fool
