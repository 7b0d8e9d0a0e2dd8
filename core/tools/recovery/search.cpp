#include "tools/recovery/search.h"

#include <algorithm>
#include <utility>

#include "tools/recovery/candidates.h"

namespace fool {
namespace {

// The tokens that the parser must take after a repair, for that repair to be believed.
constexpr size_t convincing = 3;
constexpr size_t convincingWithReason = 2;
constexpr size_t convincingAgainstHabit = 12;
constexpr size_t parserLookAhead = 2;
constexpr size_t longestCompletion = 32;
constexpr size_t attemptOverhead = 20;  // what starting a parser costs, in tokens

size_t proofFor(const FailureSite& site, const Repair& repair, bool contradictsHabit) {
  if (repair.kind == Repair::Kind::Respell) return convincing;
  if (contradictsHabit) return convincingAgainstHabit;
  // What the parser asked for, as a pair or at the end of a line, needs less proof than a guess.
  const bool wasAskedFor = !repair.tokens.empty() && repair.tokens[0] == site.failure.wantedToken;
  const bool endsLine = repair.kind == Repair::Kind::Insert && site.leadsLine(repair.range.begin);
  return wasAskedFor && (repair.tokens.size() == 2 || endsLine) ? 1 : convincing;
}

}  // namespace

RepairSearch::Attempt RepairSearch::untried(const FailureSite& site) {
  const size_t at = site.failure.position;
  return {{Repair::Kind::Insert, {at, at}}, 0, 0, site.failure};
}

RepairSearch::Attempt RepairSearch::attempt(const FailureSite& site, Repair repair) {
  if (budget_ == 0) return untried(site);
  const size_t resume = std::max(site.failure.position, repair.range.end);
  const size_t end = site.tokens.size() - 1;
  const size_t horizon = std::min(resume + attemptLookAhead, end);
  Tokens tokens;
  tokens.reserve(horizon + 1 + repair.tokens.size());
  tokens.assign(site.tokens.begin(), site.tokens.begin() + static_cast<ptrdiff_t>(horizon));
  tokens.push_back(site.tokens.back());
  repair.applyTo(tokens);

  ParseResult result = site.grammar.parse({site.source.text(), tokens, site.grammar});
  repair.gap = result.lastGap;
  Attempt tried{std::move(repair), 0, result.errors.size(), std::move(result.failure)};
  const size_t stop = tried.failure ? tried.failure->position : tokens.size() - 1;
  spend(stop + tokens.size() / attemptOverhead + attemptOverhead);

  // Count from the end, which the repair has not shifted.
  const size_t unread = tokens.size() - 1 - stop;
  if (horizon < end && unread <= parserLookAhead) tried.failure.reset();
  if (unread < horizon - resume ||
      (unread == horizon - resume && tried.repair.kind == Repair::Kind::Skip)) {
    tried.progress = horizon - unread - site.failure.position;
  }
  return tried;
}

RepairSearch::Attempt RepairSearch::best(const FailureSite& site, std::vector<Repair> candidates) {
  Attempt best = untried(site);
  for (Repair& candidate : candidates) {
    Attempt tried = attempt(site, std::move(candidate));
    const bool tie = tried.isPerfect() ? best.isPerfect() : tried.progress == best.progress;
    const bool further = tried.isPerfect() || tried.progress > best.progress;
    if (best.isPerfect() && !tried.isPerfect()) continue;
    if (tie ? tried.errors < best.errors : further) best = std::move(tried);
    if (best.isPerfect() && best.errors == 0) break;
  }
  return best;
}

// The shortest stretch without which the parser goes on. One that ends as an item does is believed
// sooner, and at once where a habit explains it, because the next item may show the habit too.
std::optional<Repair> RepairSearch::findSkip(const FailureSite& site, bool isHabit) {
  constexpr TokenSet terminators = {TokenKind::Semicolon, TokenKind::RightBrace};
  constexpr TokenSet continuations =
      binaryOperatorTokens | TokenSet{TokenKind::Else, TokenKind::Semicolon, TokenKind::RightParen};
  for (Repair& skip : skips(site)) {
    const size_t skipped = skip.range.end - site.failure.position;
    const bool isWholeItem = skip.adds(TokenKind::Skipped) && skipped > 0 &&
                             terminators.has(site.tokens[skip.range.end - 1].kind) &&
                             !continuations.has(site.tokens[skip.range.end].kind);
    const size_t proof = !isWholeItem ? convincingWithReason : isHabit ? 0 : 1;
    if (attempt(site, skip).passes(skipped + proof)) return std::move(skip);
  }
  return {};
}

RepairSearch::Attempt RepairSearch::completion(const FailureSite& site) {
  const size_t at = site.failure.position;
  Attempt tried = untried(site);
  for (size_t count = 0; count < longestCompletion && !tried.passes(1); ++count) {
    const bool stuck = tried.failure->position != at + count;
    const TokenKind wanted = tried.failure->wantedToken;
    if (stuck || wanted == TokenKind::End || wanted == TokenKind::Number) break;
    tried.repair.tokens.push_back(wanted);
    tried = attempt(site, std::move(tried.repair));
  }
  return tried;
}

// Whether the same thing is missing at the next failure, or was at an earlier one. Then no repair
// reads far, and a wrong one may well read further than the right one.
bool RepairSearch::isHabitual(const FailureSite& site, const Attempt& completed) const {
  const std::vector<TokenKind>& tokens = completed.repair.tokens;
  if (tokens.empty() || !completed.passes(1)) return false;
  const bool isLineEnd =
      completed.repair.adds(TokenKind::Semicolon) && site.leadsLine(site.failure.position);
  const bool isTypeOrValue = tokens.size() > 1 && tokens[1] == TokenKind::Identifier &&
                             (tokens[0] == TokenKind::Colon || tokens[0] == TokenKind::Assign);
  return (isLineEnd || isTypeOrValue) && (completed.failsAgain(site) || tokens == forgotten_);
}

std::optional<Repair> RepairSearch::complete(const FailureSite& site) {
  Attempt tried = completion(site);
  if (!tried.passes(1)) return {};
  return std::move(tried.repair);
}

std::optional<Repair> RepairSearch::findBrace(const FailureSite& site) {
  for (Repair& repair : braceRepairs(site)) {
    if (attempt(site, repair).passes(convincing)) return std::move(repair);
  }
  return {};
}

std::optional<Repair> RepairSearch::find(const FailureSite& site,
                                         const std::optional<Sighting>& habit) {
  const Attempt cure = habit && habit->cure ? attempt(site, *habit->cure) : untried(site);
  if (habit && habit->isSure) return cure.passes(1) ? cure.repair : findSkip(site, true);
  if (cure.isPerfect()) return cure.repair;

  // From here on, the weaker the evidence for a repair, the later it comes.
  const bool isIncurable = habit && !habit->cure;
  const Attempt completed = isIncurable ? untried(site) : completion(site);
  const bool isCured = cure.passes(convincingWithReason);
  if (!isCured && isHabitual(site, completed)) {
    forgotten_ = completed.repair.tokens;
    return completed.repair;
  }
  const Attempt small = best(site, smallRepairs(site));
  if (small.isPerfect() && !(isCured && cure.failsAgain(site))) return small.repair;
  if (isCured) return cure.repair;
  if (completed.isPerfect()) return completed.repair;
  if (small.passes(proofFor(site, small.repair, isIncurable))) return small.repair;
  if (completed.passes(convincing)) return completed.repair;
  if (std::optional<Repair> skip = findSkip(site, isIncurable)) return skip;
  if (small.passes(1)) return small.repair;
  return {};
}

}  // namespace fool
