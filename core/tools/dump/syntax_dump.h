#pragma once

#include <string>

#include "compiler/source/text.h"
#include "compiler/syntax/ast.h"
#include "compiler/syntax/language.h"

namespace fool {

// Text for people, or the JSON described by Token and SyntaxNode in the npm module's types.
std::string dumpTokens(const SourceText& source, Language language, bool asJson);
std::string dumpAst(const SourceText& source, const Ast& ast, bool asJson);

}  // namespace fool
