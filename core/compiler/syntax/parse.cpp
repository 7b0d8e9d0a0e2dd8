#include "compiler/syntax/parse.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "compiler/syntax/lexer.h"
#include "compiler/syntax/parser.h"
#include "compiler/syntax/wording.h"

namespace fool {
namespace {

// Where there are too many to show, it is the first in the source that should be.
void reportInOrder(std::vector<Problem> found, const ParseResult& result, Problems& problems) {
  found.insert(found.end(), result.errors.begin(), result.errors.end());
  found.insert(found.end(), result.warnings.begin(), result.warnings.end());
  std::stable_sort(found.begin(), found.end(),
                   [](const Problem& a, const Problem& b) { return a.span.begin < b.span.begin; });
  for (Problem& problem : found) problems.report(std::move(problem));
}

}  // namespace

Ast parse(const SourceText& source, const ParseOptions& options, Problems& problems) {
  const std::string_view text = source.text();
  const Span whole{0, static_cast<uint32_t>(text.size())};

  Lexed lexed = lex(text, grammarOf(options.language), maxTokens + 1);
  const Tokens& tokens = lexed.tokens;
  if (tokens.size() > maxTokens + 1) {
    problems.report({Code::SourceTooLarge, tokens[maxTokens].span,
                     concat("the source has more than the limit of ", maxTokens, " tokens"),
                     "check that this is the file you meant"});
    return {.damage = {.doubtful = {whole}, .reach = tokens[maxTokens].span.begin}};
  }

  const Grammar& grammar = grammarFor(options.language, tokens);
  const ParserInput input{text, tokens, grammar, options.originalGrouping, options.adviser};
  ParseResult result = grammar.parse(input);

  const uint32_t reach = result.failure ? tokens[result.failure->position].span.begin : UINT32_MAX;
  if (result.failure && options.recovery != nullptr) {
    result = options.recovery(source, input, std::move(result), lexed.problems);
  } else if (result.failure) {
    lexed.problems.push_back(describe(text, tokens, *result.failure));
  }
  reportInOrder(std::move(lexed.problems), result, problems);

  Ast ast = result.failure ? Ast{.damage = {.doubtful = {whole}}} : std::move(result.ast);
  ast.spellings = std::move(lexed.spellings);
  ast.damage.reach = reach;
  ast.damage.tokenCount = tokens.size() - 1;
  ast.damage.lostTokens = result.lostTokens;
  return ast;
}

}  // namespace fool
