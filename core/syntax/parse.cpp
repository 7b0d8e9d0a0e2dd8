#include "syntax/parse.h"

#include <utility>

#include "source/concat.h"
#include "syntax/lexer.h"
#include "syntax/parser.h"
#include "syntax/wording.h"

namespace fool {

Ast parse(const SourceText& source, const ParseOptions& options, Problems& problems) {
  const Grammar& grammar = grammarOf(options.language);
  Lexed lexed = lex(source.text(), grammar);
  Reading reading = grammar.read({source.text(), lexed.tokens, grammar, options.originalGrouping});
  for (const auto* list : {&lexed.problems, &reading.errors, &reading.warnings}) {
    for (const Problem& problem : *list) problems.report(problem);
  }
  reading.ast.reach = static_cast<uint32_t>(source.text().size()) + 1;
  if (reading.failure) {
    const Token& token = lexed.tokens[reading.failure->position];
    problems.report({reading.failure->tooDeep ? Code::NestingTooDeep : Code::UnexpectedToken,
                     token.span, concat("unexpected ", describe(source.text(), token))});
    reading.ast = {};
    reading.ast.reach = token.span.begin;
    reading.ast.doubtful = {{0, static_cast<uint32_t>(source.text().size())}};
  }
  reading.ast.names = std::move(lexed.names);
  return std::move(reading.ast);
}

}  // namespace fool
