#include "tools/recovery/doubt.h"

#include <algorithm>

namespace fool {
namespace {

using T = TokenKind;

// The innermost item around `span` or, outside all items, the stretch between two of them.
Span surroundings(Span span, const std::vector<Span>& items, Span file) {
  Span between = file;
  for (const Span item : items) {
    if (item.begin <= span.begin && span.end <= item.end) return item;
    if (item.end <= span.begin) between.begin = std::max(between.begin, item.end);
    if (item.begin >= span.end) between.end = std::min(between.end, item.begin);
  }
  return between;
}

// The text may be too broken to parse, so this goes by the neighbours of a name.
bool looksDeclared(const Tokens& tokens, size_t index) {
  constexpr TokenSet introducers =
      typeTokens | TokenSet{T::Class, T::Var, T::Fun, T::RightBracket, T::Comma};
  return index == 0 || introducers.has(tokens[index - 1].kind) ||
         tokens[index + 1].kind == T::Colon;
}

void markDeclared(const Tokens& tokens, Span span, std::vector<bool>& isDoubted) {
  const auto first = std::partition_point(tokens.begin(), tokens.end(), [&](const Token& token) {
    return token.span.begin < span.begin;
  });
  for (auto i = static_cast<size_t>(first - tokens.begin());
       i < tokens.size() && tokens[i].span.end <= span.end; ++i) {
    if (!tokens[i].name || !looksDeclared(tokens, i)) continue;
    const auto name = static_cast<size_t>(tokens[i].name.index);
    if (isDoubted.size() <= name) isDoubted.resize(name + 1);
    isDoubted[name] = true;
  }
}

}  // namespace

std::vector<Span> doubtfulSpans(const SourceText& source, const Tokens& tokens,
                                const std::vector<Span>& items, const std::vector<Guess>& guesses) {
  const Span file{0, static_cast<uint32_t>(source.text().size())};
  std::vector<Span> spans;
  std::vector<bool> isDoubted;  // by name
  for (const Guess& guess : guesses) {
    spans.push_back(source.lineSpan(source.position(guess.span.begin).line));
    spans.push_back(surroundings(guess.span, items, file));
    if (guess.reach == Guess::Reach::Declared) markDeclared(tokens, spans.back(), isDoubted);
  }

  Span line;
  for (const Token& token : tokens) {
    const auto name = static_cast<size_t>(token.name.index);
    if (!token.name || name >= isDoubted.size() || !isDoubted[name]) continue;
    if (token.span.end <= line.end) continue;
    line = source.lineSpan(source.position(token.span.begin).line);
    spans.push_back(line);
  }
  return spans;
}

}  // namespace fool
