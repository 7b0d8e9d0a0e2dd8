#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <vector>

#include "compiler/source/span.h"
#include "compiler/syntax/ast.h"

namespace fool {

enum class TokenKind : uint8_t {
#define FOOL_TOKEN(name, spelling) name,
#include "compiler/syntax/tokens.def"
};

inline constexpr std::string_view tokenSpellings[] = {
#define FOOL_TOKEN(name, spelling) spelling,
#include "compiler/syntax/tokens.def"
};

inline std::string_view spelling(TokenKind kind) {
  return tokenSpellings[static_cast<int>(kind)];
}

TokenKind tokenOf(Operator op);

struct Token {
  TokenKind kind = TokenKind::End;
  NameId name;  // of an Identifier. One without a name stands for something missing or unreadable
  Span span;    // empty if recovery made the token up
};

// Always ends with an End token.
using Tokens = std::vector<Token>;

// The tokens [begin, end) of a list.
struct TokenRange {
  size_t begin = 0;
  size_t end = 0;
};

class TokenSet {
 public:
  constexpr TokenSet() = default;
  constexpr TokenSet(std::initializer_list<TokenKind> kinds) {
    for (const TokenKind kind : kinds) bits_ |= bit(kind);
  }
  static constexpr TokenSet between(TokenKind first, TokenKind last) {
    return fromBits((bit(last) << 1) - bit(first));
  }

  constexpr bool has(TokenKind kind) const { return (bits_ & bit(kind)) != 0; }
  constexpr TokenSet operator|(TokenSet other) const { return fromBits(bits_ | other.bits_); }

  std::vector<TokenKind> members() const {
    std::vector<TokenKind> kinds;
    for (size_t i = 0; i < std::size(tokenSpellings); ++i) {
      if (has(static_cast<TokenKind>(i))) kinds.push_back(static_cast<TokenKind>(i));
    }
    return kinds;
  }

 private:
  static constexpr uint64_t bit(TokenKind kind) { return uint64_t{1} << static_cast<int>(kind); }
  static constexpr TokenSet fromBits(uint64_t bits) {
    TokenSet set;
    set.bits_ = bits;
    return set;
  }

  uint64_t bits_ = 0;
  static_assert(std::size(tokenSpellings) <= 64);
};

inline constexpr TokenSet keywordTokens = TokenSet::between(TokenKind::Bool, TokenKind::Write);
inline constexpr TokenSet operatorTokens = TokenSet::between(TokenKind::Plus, TokenKind::Assign);
inline constexpr TokenSet binaryOperatorTokens = TokenSet::between(TokenKind::Plus, TokenKind::Or);
inline constexpr TokenSet punctuationTokens =
    TokenSet::between(TokenKind::LeftParen, TokenKind::Semicolon);
inline constexpr TokenSet accessTokens = TokenSet::between(TokenKind::Private, TokenKind::Public);
inline constexpr TokenSet typeTokens = {TokenKind::Int, TokenKind::Bool, TokenKind::Boolean,
                                        TokenKind::Void, TokenKind::Identifier};

}  // namespace fool
