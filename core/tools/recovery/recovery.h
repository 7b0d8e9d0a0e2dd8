#pragma once

// Going on after a syntax error. The parsers stop at the first; this mends the tokens there, in the
// way that lets the parser read furthest, and starts it again, until the whole file reads.

#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"
#include "compiler/syntax/parser.h"

namespace fool {

// Adds the errors that stop the parser to `errors`, which starts with the lexer's. The result still
// has a failure if there was no way on.
ParseResult recover(const SourceText& source, const ParserInput& input, ParseResult failed,
                    std::vector<Problem>& errors);

}  // namespace fool
