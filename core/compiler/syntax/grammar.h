#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "compiler/syntax/language.h"
#include "compiler/syntax/token.h"

namespace fool {

struct Precedence {
  static constexpr int levelCount = 6;

  TokenSet levels[levelCount];  // loosest first
  bool groupsRight = false;

  // From 1; 0 for a token that is no binary operator.
  int levelOf(TokenKind kind) const {
    if (!binaryOperatorTokens.has(kind)) return 0;
    int level = levelCount;
    while (level > 0 && !levels[level - 1].has(kind)) --level;
    return level;
  }
};

// `a FIRST b SECOND c`, which we read as `(a FIRST b) SECOND c` and someone else does not.
struct AmbiguousChain {
  TokenSet first;
  TokenSet second;
};

enum class PrintExpression : uint8_t { None, Parenthesised, OptionalParentheses };
enum class NewArguments : uint8_t { Required, OptionalParentheses, None };
enum class FieldAccess : uint8_t { None, OnThis, OnAnything };

struct ParserInput;
struct ParseResult;

// Everything in which the languages' words and expressions differ. Declarations and statements
// differ too much for a table, so each language has a small parser for those.
struct Grammar {
  Language language;
  std::string_view name;
  ParseResult (*parse)(const ParserInput&);
  // Where programs come in several forms, the row for these tokens. Recovery reads parts of a file,
  // so the parser itself could not tell.
  const Grammar& (*formOf)(const Tokens&) = nullptr;

  TokenSet keywords;
  std::string_view reservedWords;  // other words that are no names, each followed by a space
  bool javaTokens = false;         // `--` is one token, and `010` is octal
  bool lineComments = false;
  bool nestedComments = false;
  bool underscores = false;          // in names
  bool reversedComparisons = false;  // `=<` and `=>`

  const Precedence* precedence;
  const Precedence* originalPrecedence;  // that of the language's first compiler
  TokenSet lackedOperators;              // read all the same, to say what to write instead
  std::span<const AmbiguousChain> ambiguousChains;
  std::string_view otherReader;  // who groups those chains differently

  bool notIsLoosest = false;  // `!a && b` is `!(a && b)`
  bool negatesOnlyLiterals = false;
  bool receiverIsName = false;  // no `a.b().c()`
  bool ifExpression = false;
  bool arrays = false;
  bool sizeComesFirst = false;  // `new int[n][]`, not `new int[][n]`
  bool readsJava = false;  // generics, casts and `super.x` are read, to say that they are too much
  PrintExpression print = PrintExpression::None;
  NewArguments newArguments = NewArguments::Required;
  FieldAccess fieldAccess = FieldAccess::None;
};

const Grammar& grammarOf(Language language);
// The same, for a program whose tokens are known.
inline const Grammar& grammarFor(Language language, const Tokens& tokens) {
  const Grammar& grammar = grammarOf(language);
  return grammar.formOf != nullptr ? grammar.formOf(tokens) : grammar;
}

// How a language that is a part of Java says that it lacks something.
inline constexpr std::string_view outsideSubset = " outside this subset of Java";

}  // namespace fool
