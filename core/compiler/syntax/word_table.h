#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/syntax/grammar.h"
#include "compiler/syntax/token.h"

namespace fool {

// Tells keywords from names, and gives equal names one id. A hash table with linear probing.
class WordTable {
 public:
  struct Word {
    uint32_t hash = 0;
    TokenKind kind = TokenKind::End;  // End in a free slot
    NameId name;
  };

  WordTable(const Grammar& grammar, Table<NameId, std::string_view>& names);

  // Adds a name that is new.
  Word lookUp(std::string_view text) { return enter(text, TokenKind::Identifier); }

 private:
  Word enter(std::string_view text, TokenKind kindIfNew);
  Word& slotFor(std::string_view text, uint32_t hash);
  std::string_view textOf(const Word& word) const;
  void grow();

  Table<NameId, std::string_view>& names_;
  std::vector<Word> slots_;  // a power of two of them
};

}  // namespace fool
