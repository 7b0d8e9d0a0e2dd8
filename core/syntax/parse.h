#pragma once

#include "source/diagnostic.h"
#include "source/text.h"
#include "syntax/ast.h"
#include "syntax/language.h"

namespace fool {

struct ParseOptions {
  Language language = Language::Fool17;
  bool originalGrouping = false;  // the precedence table of the language's first compiler
  bool stopAtFirstError = false;  // enough for language detection, and much quicker
};

// Always gives a tree: what could not be read is an Error node. It refers to `source`.
Ast parse(const SourceText& source, const ParseOptions& options, Problems& problems);

}  // namespace fool
