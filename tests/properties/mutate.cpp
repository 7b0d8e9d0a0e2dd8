#include "properties/mutate.h"

#include <algorithm>
#include <cctype>
#include <string_view>
#include <vector>

#include "compiler/source/text.h"
#include "compiler/syntax/lexer.h"

namespace fool::testing {
namespace {

using Words = std::vector<std::string_view>;

bool isName(std::string_view word) {
  return std::isalpha(word.front()) && std::isdigit(word.back());  // as the generator spells them
}

// What could stand where `word` does.
Words replacementsFor(std::string_view word, const Words& nearby) {
  const Words kinds[] = {
      {"+", "-", "*", "/", "%"},
      {"==", "!=", "<", "<=", ">", ">="},
      {"&&", "||"},
      {"int", "bool", "void"},
      {"boolean", "int", "void"},
      {"public", "private", "protected", " "},
      {"true", "false", "1"},
      {"this", "super"},
  };
  for (const Words& kind : kinds) {
    if (std::find(kind.begin(), kind.end(), word) != kind.end()) return kind;
  }
  const bool isValue = word == "null" || std::isdigit(word.front());
  if (!isValue && !isName(word)) return {};
  Words found = {"null", "this", "0", "-1", "read()"};
  for (const std::string_view other : nearby) {
    // Names of one kind start with one letter, and are the likelier to compile.
    if (isName(other)) found.insert(found.end(), other.front() == word.front() ? 8 : 1, other);
  }
  return found;
}

std::string changeToken(std::string source, Language language, Random& random) {
  const SourceText text(source);
  std::vector<Span> spans;
  for (const Token& token : lex(source, grammarOf(language)).tokens) {
    if (!token.span.empty()) spans.push_back(token.span);
  }
  const int count = static_cast<int>(spans.size());
  for (;;) {
    const int chosen = random.below(count);
    Words nearby;
    for (int at = std::max(chosen - 80, 0); at < std::min(chosen + 20, count); ++at) {
      nearby.push_back(text.slice(spans[at]));
    }
    const Span span = spans[chosen];
    const Words choices = replacementsFor(text.slice(span), nearby);
    if (!choices.empty()) {
      return source.replace(span.begin, span.end - span.begin, random.pick(choices));
    }
  }
}

std::string changeLine(const std::string& source, Random& random) {
  std::vector<std::string> lines = {""};
  for (const char letter : source) {
    lines.back() += letter;
    if (letter == '\n') lines.emplace_back();
  }
  const int last = static_cast<int>(lines.size()) - 1;
  const int from = random.between(0, last);
  const int to = std::clamp(from + random.between(-4, 4), 0, last);
  const std::string line = lines[from];
  if (random.percent(66)) lines[from].clear();
  if (random.percent(66)) lines[to] += line;
  std::string changed;
  for (const std::string& kept : lines) changed += kept;
  return changed;
}

}  // namespace

std::string mutate(const std::string& source, Language language, Random& random) {
  return random.percent(80) ? changeToken(source, language, random) : changeLine(source, random);
}

}  // namespace fool::testing
