#include "tools/recovery/sighting.h"

#include <algorithm>

#include "compiler/syntax/wording.h"
#include "tools/recovery/habit_table.h"

namespace fool {
namespace {

using Pieces = std::vector<TokenRange>;

constexpr size_t longestPattern = 4;
constexpr size_t enclosingSearched = 2;

Span spanOf(const FailureSite& site, TokenRange range) {
  return cover(site.tokens[range.begin].span, site.tokens[range.end - 1].span);
}

// The index after the tokens that spell `piece`, which may be several, as for `++`. 0 if none do.
size_t matchPiece(const FailureSite& site, std::string_view piece, size_t index) {
  const Token& first = site.tokens[index];
  if (first.span.empty()) return 0;
  if (piece == "ID") return site.isName(index) ? index + 1 : 0;
  if (piece == "TYPE") return typeTokens.has(first.kind) ? index + 1 : 0;
  if (piece == "Type") {
    return typeTokens.has(first.kind) && !site.looksLikeVariable(index) ? index + 1 : 0;
  }
  if (piece == "(...)") {
    for (int depth = 0; index + 1 < site.tokens.size() && first.kind == TokenKind::LeftParen;) {
      const TokenKind kind = site.tokens[index++].kind;
      depth += (kind == TokenKind::LeftParen) - (kind == TokenKind::RightParen);
      if (depth == 0) return index;
    }
    return 0;
  }
  if (piece == "RESERVED") return first.kind == TokenKind::Reserved ? index + 1 : 0;
  if (!site.source.text().substr(first.span.begin).starts_with(piece)) return 0;
  const size_t end = first.span.begin + piece.size();
  while (index + 1 < site.tokens.size() && site.tokens[index].span.end < end) ++index;
  return site.tokens[index].span.end == end && index + 1 < site.tokens.size() ? index + 1 : 0;
}

// Empty unless the whole pattern matches.
Pieces match(const FailureSite& site, std::string_view pattern, size_t index) {
  Pieces pieces;
  while (!pattern.empty()) {
    std::string_view piece = pattern.substr(0, pattern.find(' '));
    pattern.remove_prefix(std::min(piece.size() + 1, pattern.size()));
    if (piece.size() > 1 && piece[0] == '@') {
      pieces.clear();
      piece.remove_prefix(1);
    }
    if (piece[0] == '^') {
      if (index != site.failure.position) return {};
      piece.remove_prefix(1);
    }
    const size_t end = matchPiece(site, piece, index);
    if (end == 0) return {};
    pieces.push_back({index, end});
    index = end;
  }
  return pieces;
}

// Where the innermost unfinished parts begin, and a call that ends right before the failure.
std::vector<size_t> recentBeginnings(const FailureSite& site) {
  std::vector<size_t> beginnings;
  for (const Failure::Open& open : site.failure.enclosing) {
    if (beginnings.size() < enclosingSearched) beginnings.push_back(open.begin);
  }
  const size_t at = site.failure.position;
  if (at > 0 && site.tokens[at - 1].kind == TokenKind::RightParen) {
    const std::optional<size_t> opener = site.openerFor(TokenKind::RightParen, at - 1);
    if (opener && *opener > 0) beginnings.push_back(*opener - 1);
  }
  return beginnings;
}

// A habit makes the parser fail in it or just after it. One that starts with a word of its own,
// such as `for (`, may also pass for the start of an expression or an item.
Pieces locate(const FailureSite& site, std::string_view pattern,
              const std::vector<size_t>& beginnings) {
  const Failure& failure = site.failure;
  for (size_t back = 0; back <= std::min(failure.position, longestPattern); ++back) {
    Pieces pieces = match(site, pattern, failure.position - back);
    if (!pieces.empty() && pieces.back().end >= failure.position) return pieces;
  }
  if (pattern[0] < 'a') return {};
  for (const size_t begin : beginnings) {
    if (!site.isName(begin)) continue;
    if (Pieces pieces = match(site, pattern, begin); !pieces.empty()) return pieces;
  }
  return {};
}

std::string fillIn(const FailureSite& site, std::string_view form, const Pieces& pieces) {
  std::string text;
  for (size_t i = 0; i < form.size(); ++i) {
    if (form[i] != '$') {
      text += form[i];
    } else if (form[++i] == 'L') {
      text += site.grammar.name;
    } else if (form[i] == 'O') {
      text += outsideSubset;
    } else {
      const TokenRange piece = pieces[static_cast<size_t>(form[i] - '1')];
      text += brief(site.source.text(), spanOf(site, piece), "name");
    }
  }
  return text;
}

std::optional<Sighting> findAmong(const FailureSite& site, std::span<const Habit> habits,
                                  bool isSure) {
  const std::string wanted = describe(site.failure.wantedToken, site.failure.wantedPhrase);
  const std::vector<size_t> beginnings = recentBeginnings(site);
  for (const Habit& habit : habits) {
    if (!contains(habit.languages, site.grammar.language)) continue;
    if (!habit.wanted.empty() && habit.wanted != wanted) continue;
    const Pieces pieces = locate(site, habit.pattern, beginnings);
    if (pieces.empty()) continue;

    using Cure = Habit::Cure;
    const bool isWhole = habit.cure == Cure::None || habit.cure == Cure::GuessAll;
    const TokenRange range{pieces.front().begin, (isWhole ? pieces.back() : pieces.front()).end};
    Sighting sighting{{Code::ForeignSyntax, spanOf(site, range),
                       fillIn(site, habit.message, pieces), fillIn(site, habit.help, pieces)},
                      {},
                      isSure};
    if (habit.cure == Cure::None) return sighting;
    const std::vector<TokenKind> replacement(
        habit.replacement.begin(),
        std::find(habit.replacement.begin(), habit.replacement.end(), TokenKind::End));
    sighting.cure = {replacement.empty() ? Repair::Kind::Remove : Repair::Kind::Replace, range,
                     replacement, true};
    sighting.cure->keepsMeaning = habit.cure == Cure::Sure;
    return sighting;
  }
  return {};
}

// A line with several names in a row and no `;` is a remark, perhaps with another language's mark.
std::optional<Sighting> findProse(const FailureSite& site) {
  constexpr size_t leastNames = 3;
  constexpr size_t longestLine = 100;
  TokenRange line{site.failure.position, site.failure.position + 1};
  if (site.culprit().kind == TokenKind::End) return {};
  while (!site.leadsLine(line.begin) && line.end - line.begin < longestLine) --line.begin;
  while (!site.leadsLine(line.end) && line.end - line.begin < longestLine) ++line.end;
  constexpr TokenSet code = {TokenKind::Semicolon, TokenKind::Skipped, TokenKind::LeftBrace,
                             TokenKind::RightBrace, TokenKind::Assign};
  size_t names = 0;
  for (size_t index = line.begin; index < line.end; ++index) {
    if (code.has(site.tokens[index].kind)) return {};
    if (names < leastNames) names = site.isName(index) ? names + 1 : 0;
  }
  if (names < leastNames) return {};
  return Sighting{{.code = Code::UnexpectedToken,
                   .span = spanOf(site, line),
                   .message = "this line seems to be a remark, and not code",
                   .help = "a comment is written `/* like this */`",
                   .isHabit = true},
                  Repair{Repair::Kind::Remove, line, {}, true, Phrase::Token, true},
                  true};
}

}  // namespace

std::optional<Sighting> findHabit(const FailureSite& site) {
  std::optional<Sighting> sighting = findProse(site);
  if (!sighting) sighting = findAmong(site, sureHabits(), true);
  return sighting ? sighting : findAmong(site, likelyHabits(), false);
}

}  // namespace fool
