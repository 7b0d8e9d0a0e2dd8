#include "compiler/syntax/parse.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "compiler/syntax/lexer.h"
#include "compiler/syntax/parser.h"
#include "tools/recovery/recovery.h"
#include "tools/recovery/syntax_error.h"

namespace fool {
namespace {

// A program in the wrong language nearly always shows it within this many tokens.
constexpr size_t sampleTokens = 256;
// Recovery holds several copies of the tokens, and a tree for each attempt.
constexpr size_t mostTokensToMend = 4'000'000;

const Grammar& formFor(const Grammar& grammar, const Tokens& tokens) {
  return grammar.formOf != nullptr ? grammar.formOf(tokens) : grammar;
}

// If the first tokens already fail, they alone; else all tokens.
Lexed lexSample(std::string_view text, const Grammar& grammar) {
  Lexed sample = lex(text, grammar, sampleTokens);
  if (sample.tokens.size() <= sampleTokens) return sample;
  const Grammar& form = formFor(grammar, sample.tokens);
  const Reading reading = form.read({text, sample.tokens, form});
  if (reading.failure && reading.failure->position < sampleTokens / 2) return sample;
  return lex(text, grammar, maxTokens + 1);
}

// Where there are too many to show, it is the first in the source that should be.
void reportInOrder(std::vector<Problem> found, Problems& problems) {
  std::vector<int64_t> keys;  // the offset, then the index
  keys.reserve(found.size());
  for (const Problem& problem : found) {
    keys.push_back(int64_t{problem.span.begin} << 32 | static_cast<int64_t>(keys.size()));
  }
  std::sort(keys.begin(), keys.end());
  for (const int64_t key : keys) problems.report(std::move(found[static_cast<uint32_t>(key)]));
}

}  // namespace

Ast parse(const SourceText& source, const ParseOptions& options, Problems& problems) {
  const std::string_view text = source.text();
  const Grammar& words = grammarOf(options.language);
  Lexed lexed = options.stopAtFirstError ? lexSample(text, words) : lex(text, words, maxTokens + 1);
  const auto size = static_cast<uint32_t>(text.size());
  if (lexed.tokens.size() > maxTokens + 1) {
    const Span excess = lexed.tokens[maxTokens].span;
    problems.report({Code::SourceTooLarge, excess,
                     concat("the source has more than the limit of ", maxTokens, " tokens"),
                     "check that this is the file you meant"});
    return {.doubtful = {{0, size}}, .reach = excess.begin};
  }
  const Grammar& grammar = formFor(words, lexed.tokens);
  const ParserInput input{text, lexed.tokens, grammar, options.originalGrouping};
  Reading reading = grammar.read(input);

  std::vector<Problem> found = std::move(lexed.problems);
  uint32_t reach = size + 1;
  if (reading.failure) {
    const Scene scene{source, grammar, lexed.tokens, *reading.failure};
    reach = scene.culprit().span.begin;
    if (options.stopAtFirstError || lexed.tokens.size() > mostTokensToMend) {
      found.push_back(syntaxError(scene, {}, {}));
    } else {
      reading = {};  // a large tree should not outlast its use
      reading = recover(source, input, found);
    }
  }
  found.insert(found.end(), reading.errors.begin(), reading.errors.end());
  found.insert(found.end(), reading.warnings.begin(), reading.warnings.end());
  reportInOrder(std::move(found), problems);

  Ast ast = reading.failure ? Ast{.doubtful = {{0, size}}} : std::move(reading.ast);
  ast.tokenCount = lexed.tokens.size() - 1;
  ast.lostTokens = reading.lostTokens;
  ast.names = std::move(lexed.names);
  ast.reach = reach;
  return ast;
}

}  // namespace fool
