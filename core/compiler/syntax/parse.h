#pragma once

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"
#include "compiler/syntax/ast.h"
#include "compiler/syntax/language.h"

namespace fool {

// A tree takes many times the memory of its text. So many tokens would also make too much code.
inline constexpr size_t maxTokens = 12'000'000;

struct ParseOptions {
  Language language = Language::Fool17;
  bool originalGrouping = false;  // the precedence table of the language's first compiler
  bool stopAtFirstError = false;  // enough for language detection, and much quicker
};

// Always gives a tree: what could not be read is an Error node. It refers to `source`.
Ast parse(const SourceText& source, const ParseOptions& options, Problems& problems);

}  // namespace fool
