#include <algorithm>
#include <utility>

#include "tools/recovery/candidates.h"

namespace fool {
namespace {

using T = TokenKind;

constexpr size_t maxBraceRepairs = 8;

class BraceMatcher {
 public:
  explicit BraceMatcher(const FailureSite& site) : site_(site), tokens_(site.tokens) {}

  std::vector<Repair> suspects() {
    for (size_t i = 0; i <= site_.failure.position; ++i) {
      measure(i);
      if (tokens_[i].kind == T::LeftBrace) openBraces_.push_back(i);
      if (tokens_[i].kind == T::RightBrace) close(i);
    }
    for (size_t i = openBraces_.size(); i-- > 0 && !enough();) suspectUnclosed(openBraces_[i]);
    return std::move(repairs_);
  }

 private:
  struct Layout {
    bool leadsLine;
    int indent;  // of its line; after `)`, of the line of the `(`, so a header may wrap
  };

  void measure(size_t index) {
    const TokenKind kind = tokens_[index].kind;
    Layout layout{site_.leadsLine(index), 0};
    if (kind != T::End) layout.indent = layout.leadsLine ? indentOf(index) : layouts_.back().indent;
    if (kind == T::LeftParen) openParens_.push_back(layout.indent);
    if (kind == T::RightParen && !openParens_.empty()) {
      layout.indent = openParens_.back();
      openParens_.pop_back();
    }
    layouts_.push_back(layout);
  }

  int indentOf(size_t index) const {
    constexpr int tabWidth = 4;
    const Span line = site_.source.lineSpan(site_.lineOf(index));
    const std::string_view before = site_.source.slice({line.begin, tokens_[index].span.begin});
    const auto tabs = static_cast<int>(std::count(before.begin(), before.end(), '\t'));
    return site_.source.position(tokens_[index].span.begin).column + tabs * (tabWidth - 1);
  }

  bool enough() const { return repairs_.size() >= maxBraceRepairs; }

  // Partners stand on lines of equal indentation.
  void close(size_t closer) {
    if (openBraces_.empty()) return suspectUnopened(closer);
    const size_t opener = openBraces_.back();
    openBraces_.pop_back();
    if (layouts_[closer].indent < layouts_[opener].indent) suspectUnclosed(opener);
    if (layouts_[closer].indent > layouts_[opener].indent) suspectUnopened(closer);
  }

  // Its `}` belongs before the first line that is no longer indented.
  void suspectUnclosed(size_t opener) {
    for (size_t i = opener + 1; i < layouts_.size() && !enough(); ++i) {
      if (layouts_[i].leadsLine && layouts_[i].indent <= layouts_[opener].indent) {
        return repairs_.push_back({Repair::Kind::Insert, {i, i}, {T::RightBrace}});
      }
    }
  }

  // Its `{` belongs after a header on the nearest line that is indented as far. If that line has no
  // header, the `}` is one too many.
  void suspectUnopened(size_t closer) {
    if (enough()) return;
    size_t lineBegin = closer;
    while (lineBegin > 0) {
      const Layout& layout = layouts_[--lineBegin];
      if (layout.leadsLine && layout.indent <= layouts_[closer].indent) break;
    }
    int parens = 0;
    for (size_t i = lineBegin + 1; i <= closer; ++i) {
      const TokenKind last = tokens_[i - 1].kind;
      parens += (last == T::LeftParen) - (last == T::RightParen);
      const bool endsHeader = TokenSet{T::RightParen, T::Else, T::Then}.has(last) &&
                              tokens_[i].kind != T::LeftBrace && tokens_[i].kind != T::Semicolon;
      if (parens == 0 && endsHeader) {
        return repairs_.push_back({Repair::Kind::Insert, {i, i}, {T::LeftBrace}});
      }
      if (parens <= 0 && layouts_[i].leadsLine) break;
    }
    if (layouts_[closer].leadsLine) {
      repairs_.push_back({Repair::Kind::Remove, {closer, closer + 1}});
    }
  }

  const FailureSite& site_;
  const Tokens& tokens_;
  std::vector<Layout> layouts_;  // by token
  std::vector<size_t> openBraces_;
  std::vector<int> openParens_;  // their indents
  std::vector<Repair> repairs_;
};

}  // namespace

std::vector<Repair> braceRepairs(const FailureSite& site) {
  return BraceMatcher(site).suspects();
}

}  // namespace fool
