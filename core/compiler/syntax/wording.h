#pragma once

// Pieces of the lexer's and the parser's messages.

#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/syntax/parser.h"

namespace fool {

// The source of `span` if it fits in a message, else `standIn`.
std::string_view brief(std::string_view text, Span span, std::string_view standIn);

// "`then`", or "the end of the file".
std::string describe(std::string_view text, const Token& token);

// "`;`", or "an expression".
std::string describe(TokenKind wanted, Phrase phrase);

// "expected `;`, found `in`".
Problem describe(std::string_view text, const Tokens& tokens, const Failure& failure);

// Whether a list holds so many problems that more need not be worded. They are more than can be
// shown, because the repeats of a habit are only counted.
inline bool isFull(const std::vector<Problem>& problems) {
  return problems.size() > size_t{10} * Problems::maxErrors;
}

}  // namespace fool
