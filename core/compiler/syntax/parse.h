#pragma once

// Syntax: from text to a tree.
//
// It takes two steps. The lexer (lexer.h) cuts the text into tokens, such as `1`, `+` and `2`, and
// drops blanks and comments. The parser (parser.h) then finds the structure in the tokens, and
// builds the abstract syntax tree (ast.h). The two are apart because each is simple alone: the
// lexer knows nothing of nesting, and the parser nothing of characters.
//
// Both are written by hand. A parser generator would be shorter, but you could not read the parser.

#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"
#include "compiler/syntax/advice.h"
#include "compiler/syntax/ast.h"
#include "compiler/syntax/language.h"

namespace fool {

// A tree takes many times the memory of its text. So many tokens would also make too much code.
inline constexpr size_t maxTokens = 12'000'000;

struct ParserInput;
struct ParseResult;

// A hook for going on after a syntax error (tools/recovery). It adds its errors to the list.
using Recovery = ParseResult (*)(const SourceText& source, const ParserInput& input,
                                 ParseResult failed, std::vector<Problem>& errors);

struct ParseOptions {
  Language language = Language::Fool17;
  bool originalGrouping = false;  // the precedence table of the language's first compiler
  Recovery recovery = nullptr;    // without it, the first error is the last
  Adviser adviser = noAdvice;
};

// Always gives a tree, which refers to `source`. After an error it is empty, unless it was mended.
Ast parse(const SourceText& source, const ParseOptions& options, Problems& problems);

}  // namespace fool
