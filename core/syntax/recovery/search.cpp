#include "syntax/recovery/search.h"

#include <algorithm>
#include <utility>

#include "syntax/recovery/candidates.h"

namespace fool {
namespace {

// The tokens that the parser must take after a repair, for that repair to be believed.
constexpr size_t convincing = 3;
constexpr size_t convincingAfterSkip = 2;
constexpr size_t parserLookAhead = 2;
constexpr size_t longestCompletion = 32;
constexpr size_t trialOverhead = 20;  // what starting a parser costs, in tokens

}  // namespace

RepairSearch::Trial RepairSearch::attempt(const Scene& scene, Repair repair) {
  if (budget_ == 0) return {std::move(repair), 0, 0, scene.failure};
  const size_t resume = std::max(scene.failure.position, repair.range.end);
  const size_t end = scene.tokens.size() - 1;
  const size_t horizon = std::min(resume + trialLookAhead, end);
  Tokens tokens(scene.tokens.begin(), scene.tokens.begin() + static_cast<ptrdiff_t>(horizon));
  tokens.push_back(scene.tokens.back());
  repair.applyTo(tokens);

  Reading reading = scene.grammar.read({scene.source.text(), tokens, scene.grammar});
  repair.gap = reading.lastGap;
  Trial trial{std::move(repair), 0, reading.errors.size(), std::move(reading.failure)};
  const size_t stop = trial.failure ? trial.failure->position : tokens.size() - 1;
  spend(stop + tokens.size() / trialOverhead + trialOverhead);

  // Count from the end, which the repair has not shifted.
  const size_t unread = tokens.size() - 1 - stop;
  if (horizon < end && unread <= parserLookAhead) trial.failure.reset();
  if (unread < horizon - resume) trial.progress = horizon - unread - scene.failure.position;
  return trial;
}

RepairSearch::Trial RepairSearch::best(const Scene& scene, std::vector<Repair> candidates) {
  Trial best{{}, 0, 0, scene.failure};
  for (Repair& candidate : candidates) {
    Trial trial = attempt(scene, std::move(candidate));
    const bool tie = trial.isPerfect() ? best.isPerfect() : trial.progress == best.progress;
    const bool further = trial.isPerfect() || trial.progress > best.progress;
    if (best.isPerfect() && !trial.isPerfect()) continue;
    if (tie ? trial.errors < best.errors : further) best = std::move(trial);
    if (best.isPerfect() && best.errors == 0) break;
  }
  return best;
}

std::optional<Repair> RepairSearch::first(const Scene& scene, std::vector<Repair> candidates,
                                          size_t progress) {
  for (Repair& candidate : candidates) {
    const size_t skipped =
        std::max(candidate.range.end, scene.failure.position) - scene.failure.position;
    Trial trial = attempt(scene, std::move(candidate));
    if (trial.passes(skipped + progress)) return std::move(trial.repair);
  }
  return {};
}

RepairSearch::Trial RepairSearch::completion(const Scene& scene) {
  const size_t at = scene.failure.position;
  Trial trial{{Repair::Kind::Insert, {at, at}}, 0, 0, scene.failure};
  while (!trial.passes(1) && trial.repair.tokens.size() < longestCompletion) {
    const bool stuck = trial.failure->position != at + trial.repair.tokens.size();
    const TokenKind wanted = trial.failure->wantedToken;
    if (stuck || wanted == TokenKind::End || wanted == TokenKind::Number) break;
    trial.repair.tokens.push_back(wanted);
    trial = attempt(scene, std::move(trial.repair));
  }
  return trial;
}

std::optional<Repair> RepairSearch::complete(const Scene& scene) {
  Trial trial = completion(scene);
  if (!trial.passes(1)) return {};
  return std::move(trial.repair);
}

std::optional<Repair> RepairSearch::findBrace(const Scene& scene) {
  return first(scene, braceRepairs(scene), convincing);
}

std::optional<Repair> RepairSearch::find(const Scene& scene, const std::optional<Sighting>& habit) {
  std::vector<Repair> candidates;
  if (habit && habit->cure) candidates.push_back(*habit->cure);
  if (habit && habit->isSure) {
    const std::optional<Repair> cure = first(scene, candidates, 1);
    return cure ? cure : first(scene, skips(scene), convincingAfterSkip);
  }

  for (Repair& repair : smallRepairs(scene)) candidates.push_back(std::move(repair));
  Trial small = best(scene, std::move(candidates));
  // What the parser asked for, at the end of a line, needs less proof than a guess does.
  const bool wasWanted = small.repair.kind == Repair::Kind::Insert &&
                         small.repair.adds(scene.failure.wantedToken) &&
                         scene.leadsLine(small.repair.range.begin);
  if (small.isPerfect()) return std::move(small.repair);
  Trial completed = completion(scene);
  if (completed.isPerfect()) return std::move(completed.repair);
  if (small.passes(wasWanted ? 1 : convincing)) return std::move(small.repair);
  if (completed.passes(convincing)) return std::move(completed.repair);

  std::optional<Repair> skip = first(scene, skips(scene), convincingAfterSkip);
  if (!skip && small.passes(1)) return std::move(small.repair);
  return skip;
}

}  // namespace fool
