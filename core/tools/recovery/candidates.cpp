#include "tools/recovery/candidates.h"

#include <algorithm>
#include <utility>

#include "compiler/source/suggest.h"

namespace fool {
namespace {

using T = TokenKind;

constexpr size_t enclosingTried = 6;
constexpr size_t endsTried = 5;

// The places from the failure on where what starts at `begin` could end: outside all brackets, and
// at a separator or a new line.
std::vector<size_t> plausibleEnds(const FailureSite& site, size_t begin, bool countParens) {
  const TokenSet openers = TokenSet{T::LeftBrace, T::Let} |
                           (countParens ? TokenSet{T::LeftParen, T::LeftBracket} : TokenSet{});
  const TokenSet closers = TokenSet{T::RightBrace, T::In} |
                           (countParens ? TokenSet{T::RightParen, T::RightBracket} : TokenSet{});
  constexpr TokenSet followers = {T::Semicolon, T::Comma, T::Then, T::Else, T::LeftBrace};
  constexpr TokenSet terminators = {T::Semicolon, T::RightBrace};

  std::vector<size_t> ends;
  int depth = 0;
  for (size_t i = begin; depth >= 0 && ends.size() < endsTried; ++i) {
    const TokenKind kind = site.tokens[i].kind;
    if (kind == T::End) depth = 0;
    if (depth == 0 && i >= site.failure.position &&
        ((followers | closers).has(kind) || site.leadsLine(i) ||
         terminators.has(site.tokens[i - 1].kind))) {
      ends.push_back(i);
    }
    if (kind == T::End) break;
    depth += openers.has(kind) - closers.has(kind);
  }
  return ends;
}

class SmallRepairs {
 public:
  explicit SmallRepairs(const FailureSite& site) : site_(site), at_(site.failure.position) {
    const Grammar& grammar = site.grammar;
    constexpr TokenSet values = {T::True,  T::False,  T::Null,    T::CapitalNull, T::This,
                                 T::Super, T::Not,    T::Int,     T::Bool,        T::Void,
                                 T::Read,  T::Length, T::Boolean, T::Private,     T::Protected};
    // A made-up Identifier does for any value or type, and a Plus for any operator.
    insertable_ = {T::Identifier, T::Plus, T::Assign};
    for (const TokenKind kind : (punctuationTokens | grammar.keywords).members()) {
      if (!values.has(kind)) insertable_.push_back(kind);
    }
  }

  std::vector<Repair> list() {
    const size_t nearest = at_ - std::min(at_, repairLookBehind);
    for (size_t index = at_ + 1; index-- > nearest;) changeAt(index, static_cast<int>(at_ - index));
    // The parser may have taken a whole expression or item for something else.
    size_t lowest = nearest;
    const std::vector<Failure::Open>& enclosing = site_.failure.enclosing;
    for (size_t i = 0; i < std::min(enclosing.size(), enclosingTried / 2); ++i) {
      if (enclosing[i].begin < lowest) changeAt(lowest = enclosing[i].begin, repairLookBehind);
    }
    replaceCulprit();
    // With `:` alone, a function's parameters would pass for the start of its type.
    if (site_.failure.wantedToken == T::Colon && site_.culprit().kind == T::LeftParen)
      add(MissingName, {Repair::Kind::Insert, {at_, at_}, {T::Colon, T::Identifier}});
    surround(T::LeftParen, T::RightParen);
    surround(T::LeftBrace, T::RightBrace);

    std::vector<Repair> repairs;
    for (std::vector<Repair>& equallyLikely : byCost_) {
      for (Repair& repair : equallyLikely) repairs.push_back(std::move(repair));
    }
    return repairs;
  }

 private:
  // How unlikely each kind of slip is. Every token between it and the failure adds one.
  enum Cost : uint8_t {
    MisspeltKeyword = 0,
    TerminatorAtLineEnd = 2,
    KeywordAsName = 8,
    TypeBeforeName = 9,
    MissingStructure = 10,
    MissingName = 12,
    MissingEmptyPair = 13,
    MissingOperator = 14,
    SemicolonInLine = 15,
    SurplusToken = 15,
    MissingOther = 16,
    WrongToken = 24,
    MissingPair = 25,
  };

  void add(int cost, Repair repair) {
    const auto index = static_cast<size_t>(cost);
    if (byCost_.size() <= index) byCost_.resize(index + 1);
    byCost_[index].push_back(std::move(repair));
  }

  void changeAt(size_t index, int distance) {
    for (const TokenKind kind : insertable_) {
      add(insertionCost(kind, index) + distance, {Repair::Kind::Insert, {index, index}, {kind}});
    }
    const Token& token = site_.tokens[index];
    if (token.kind == T::End || token.kind == T::Skipped || token.span.empty()) return;
    add(SurplusToken + 2 * distance, {Repair::Kind::Remove, {index, index + 1}});
    if ((keywordTokens.has(token.kind) || token.kind == T::Reserved) && distance <= 1) {
      const bool wantsName = site_.failure.wantedPhrase == Phrase::Name && distance == 0;
      add(wantsName && !site_.leadsLine(index) ? KeywordAsName : WrongToken,
          {Repair::Kind::Replace, {index, index + 1}, {T::Identifier}});
    }
    if (site_.isName(index)) respell(index, distance);
  }

  int insertionCost(TokenKind kind, size_t index) const {
    constexpr TokenSet terminators = {T::Semicolon, T::In, T::RightBrace};
    constexpr TokenSet structure = {T::In,    T::RightBrace, T::RightParen, T::RightBracket,
                                    T::Then,  T::Else,       T::LeftBrace,  T::Comma,
                                    T::Colon, T::Arrow,      T::Assign};
    if (terminators.has(kind) && site_.leadsLine(index)) return TerminatorAtLineEnd;
    if (structure.has(kind)) return MissingStructure;
    if (kind == T::Semicolon) return SemicolonInLine;
    if (kind == T::Plus) return MissingOperator;
    if (kind != T::Identifier) return MissingOther;
    // In `int f(x)`, it is a type that is missing.
    const bool nameWasWanted = site_.failure.wantedPhrase == Phrase::Name;
    return site_.looksLikeVariable(index) && nameWasWanted ? TypeBeforeName : MissingName;
  }

  void respell(size_t index, int distance) {
    const std::string_view written = site_.source.slice(site_.tokens[index].span);
    for (const TokenKind keyword : site_.grammar.keywords.members()) {
      if (closestName(written, {spelling(keyword)}).empty()) continue;
      add(MisspeltKeyword + distance / 2, {Repair::Kind::Respell, {index, index + 1}, {keyword}});
    }
  }

  void replaceCulprit() {
    const TokenKind culprit = site_.culprit().kind;
    if (culprit == T::End) return;
    for (const TokenKind kind : insertable_) {
      // These fit nearly anywhere for a while, which proves nothing.
      constexpr TokenSet chameleons = {T::Identifier, T::Plus, T::Dot, T::LeftBrace, T::RightBrace};
      if (chameleons.has(kind) && culprit != T::Stray) continue;
      add(WrongToken, {Repair::Kind::Replace, {at_, at_ + 1}, {kind}});
    }
  }

  void surround(TokenKind opener, TokenKind closer) {
    if (site_.failure.wantedToken != opener) return;
    add(MissingEmptyPair, {Repair::Kind::Insert, {at_, at_}, {opener, closer}});
    for (const size_t end : plausibleEnds(site_, at_, true)) {
      if (end > at_) add(MissingPair, {Repair::Kind::Surround, {at_, end}, {opener, closer}});
    }
  }

  const FailureSite& site_;
  size_t at_;
  std::vector<TokenKind> insertable_;
  std::vector<std::vector<Repair>> byCost_;
};

}  // namespace

std::vector<Repair> smallRepairs(const FailureSite& site) {
  return SmallRepairs(site).list();
}

std::vector<Repair> skips(const FailureSite& site) {
  // Deep in an expression, try the innermost parts and then only items.
  std::vector<Failure::Open> enclosing;
  for (const Failure::Open& open : site.failure.enclosing) {
    if (enclosing.size() < (open.isItem ? enclosingTried : enclosingTried / 2)) {
      enclosing.push_back(open);
    }
  }
  // What failed may also be the start of an item that the parser did not recognise as one.
  enclosing.push_back({site.failure.position, true});

  std::vector<Repair> repairs;
  // Parentheses are often the very thing that is wrong, so a second round ignores them.
  for (const bool countParens : {true, false}) {
    const auto round = static_cast<ptrdiff_t>(repairs.size());
    for (const Failure::Open& open : enclosing) {
      for (const size_t end : plausibleEnds(site, open.begin, countParens)) {
        if (end == open.begin) continue;
        const auto longer =
            std::find_if(repairs.begin() + round, repairs.end(),
                         [&](const Repair& other) { return other.range.end > end; });
        repairs.insert(
            longer,
            {Repair::Kind::Skip, {open.begin, end}, {open.isItem ? T::Skipped : T::Identifier}});
      }
    }
  }
  const size_t end = site.tokens.size() - 1;
  if (site.failure.position < end) {
    repairs.push_back({Repair::Kind::Skip, {site.failure.position, end}});
  }
  return repairs;
}

}  // namespace fool
