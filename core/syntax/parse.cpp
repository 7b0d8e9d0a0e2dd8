#include "syntax/parse.h"

#include <algorithm>
#include <utility>

#include "syntax/lexer.h"
#include "syntax/parser.h"
#include "syntax/recovery/recovery.h"
#include "syntax/recovery/syntax_error.h"

namespace fool {
namespace {

// A program in the wrong language nearly always shows it within this many tokens.
constexpr size_t sampleTokens = 256;

// If the first tokens already fail, they alone; else all tokens.
Lexed lexSample(std::string_view text, const Grammar& grammar) {
  Lexed sample = lex(text, grammar, sampleTokens);
  if (sample.tokens.size() <= sampleTokens) return sample;
  const Reading reading = grammar.read({text, sample.tokens, grammar});
  if (reading.failure && reading.failure->position < sampleTokens / 2) return sample;
  return lex(text, grammar);
}

// Where there are too many to show, it is the first in the source that should be.
void reportInOrder(std::vector<Problem> found, Problems& problems) {
  while (!found.empty()) {
    const auto first = std::min_element(
        found.begin(), found.end(), [](auto& a, auto& b) { return a.span.begin < b.span.begin; });
    problems.report(std::move(*first));
    found.erase(first);
  }
}

}  // namespace

Ast parse(const SourceText& source, const ParseOptions& options, Problems& problems) {
  const std::string_view text = source.text();
  const Grammar& grammar = grammarOf(options.language);
  Lexed lexed = options.stopAtFirstError ? lexSample(text, grammar) : lex(text, grammar);
  const ParserInput input{text, lexed.tokens, grammar, options.originalGrouping};
  Reading reading = grammar.read(input);

  std::vector<Problem> found = std::move(lexed.problems);
  const auto size = static_cast<uint32_t>(text.size());
  uint32_t reach = size + 1;
  if (reading.failure) {
    const Scene scene{source, grammar, lexed.tokens, *reading.failure};
    reach = scene.culprit().span.begin;
    if (options.stopAtFirstError) {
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
  ast.names = std::move(lexed.names);
  ast.reach = reach;
  return ast;
}

}  // namespace fool
