#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/syntax/grammar.h"
#include "compiler/syntax/token.h"

namespace fool {

struct Lexed {
  Tokens tokens;
  Table<NameId, std::string_view> spellings;
  // Errors with a clear meaning, such as a dash for a minus: the tokens are those that were meant.
  // A character with no meaning at all is a Stray token, and left to the parser.
  std::vector<Problem> problems;
};

// `text` is decoded. Stops early after `limit` tokens.
Lexed lex(std::string_view text, const Grammar& grammar, size_t limit = SIZE_MAX);

}  // namespace fool
