#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "compiler/source/text.h"
#include "compiler/syntax/parser.h"
#include "compiler/syntax/token.h"

namespace fool {

// A failure, with the tokens that the parser was reading.
struct FailureSite {
  const SourceText& source;
  const Grammar& grammar;
  const Tokens& tokens;
  const Failure& failure;

  const Token& culprit() const { return tokens[failure.position]; }
  int lineOf(size_t index) const { return source.position(tokens[index].span.begin).line; }
  bool leadsLine(size_t index) const;
  // One that was written. A Skipped token uses its `name` for the fold that it stands for.
  bool isName(size_t index) const {
    return tokens[index].kind == TokenKind::Identifier && tokens[index].name;
  }
  // Class names tend to be capitalised.
  bool looksLikeVariable(size_t index) const {
    return isName(index) && source.slice(tokens[index].span)[0] >= 'a';
  }
  // The bracket, or the `let`, that `closer` would close if it stood at `index`.
  std::optional<size_t> openerFor(TokenKind closer, size_t index) const;
};

// A change to the tokens that may let the parser go on.
struct Repair {
  enum class Kind : uint8_t {
    Insert,    // `tokens` before `range`, which is empty
    Surround,  // `range` with the two `tokens`
    Remove,    // `range`
    Replace,   // `range` by `tokens`
    Respell,   // the same, where a name was meant to be a keyword
    Skip,      // the same, where `range` is beyond repair
  };

  Kind kind = Kind::Skip;
  TokenRange range;
  std::vector<TokenKind> tokens;
  bool followsHabit = false;   // it is the cure of the habit that the failure shows
  Phrase gap = Phrase::Token;  // what an Identifier among `tokens` turns out to stand for
  bool keepsMeaning = false;   // of a cure: the program is surely as its author meant it

  bool adds(TokenKind token) const { return tokens.size() == 1 && tokens[0] == token; }
  bool addsEmptyList() const {
    return tokens == std::vector{TokenKind::LeftParen, TokenKind::RightParen};
  }
  void applyTo(Tokens& list) const;
};

}  // namespace fool
