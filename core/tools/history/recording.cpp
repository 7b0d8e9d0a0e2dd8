#include "tools/history/recording.h"

#include <algorithm>
#include <utility>

namespace fool {
namespace {

// Costs are in instructions: how many could have been run in the same time.
constexpr int64_t leastCheckpointCost = 2048;
constexpr int64_t sanitizerSlowdown = 8;
// With this many times its cost between checkpoints, a run does not feel them.
constexpr int64_t comfortableSpacing = 128;
// Output piles up in the machine until a slice ends.
constexpr int64_t longestSlice = 1 << 20;

RunState startState(const Image& image, RecordingOptions& options) {
  RunState state{Machine(image, options.machine)};
  state.machine.input().words = std::move(options.input);
  if (options.sanitize || !image.hasFrameMaps())
    state.sanitizer.emplace(state.machine, options.sanitize);
  return state;
}

}  // namespace

Recording::Recording(const Image& image, RecordingOptions options)
    : state_(startState(image, options)),
      history_(state_, options.historyBytes),
      maxSteps_(options.maxSteps),
      fast_(options.fast && !state_.sanitizer),
      engine_(image),
      stoppingEngine_(image),
      laidObjects_(image) {
  engine_.setBreakpoints(laidObjects_.sites());
  arrive(0);
  settle();
}

void Recording::step() {
  if (ended()) return;
  const int64_t from = now();
  effects_.begin(state_.machine);
  execute();
  effects_.end(state_.machine);
  arrive(from);
}

// The last instruction is stepped, since its effects are likely to be asked for.
void Recording::run(int64_t until, const std::vector<Word>* stops) {
  const int64_t from = now();
  const int64_t unwatched = std::min(until, maxSteps_) - from - 1;
  if (unwatched <= 0) return step();

  // On new ground the slices are short, and each gives the timeline its last print and collection.
  const int64_t slice = std::max({explored_ - from, from / Marks::resolution, int64_t{1}});
  const int64_t end = from + std::min({unwatched, slice, longestSlice});
  if (fast_) {
    engineFor(stops).run(state_.machine, end);
  } else if (stops != nullptr || !laidObjects_.sites().empty()) {
    execute();
  } else if (state_.sanitizer) {
    state_.sanitizer->run(state_.machine, end);
  } else {
    state_.machine.run(end);
  }
  arrive(from);
}

// A replay leaves checkpoints ever closer to its target, so that the next step back is short.
bool Recording::approach(int64_t target, Travel travel, int64_t budget) {
  if (target == now()) return true;
  const int64_t latestStart = travel == Travel::Passing ? target : target - 1;
  if (target < now() || history_.stepBefore(latestStart) > now() + checkpointCost()) {
    restoreBefore(latestStart);
  }
  const int64_t pause = now() + std::min(budget, target - now());
  const int64_t worthwhile = travel == Travel::Far ? comfortableSpacing / 4 : 3;
  while (now() < pause && !ended()) {
    const int64_t distance = target - now();
    const bool climbs = target <= explored_ && distance > worthwhile * checkpointCost();
    const int64_t rung = climbs ? target - distance / 16 : target;
    while (now() < std::min(rung, pause) && !ended()) run(std::min(rung, pause));
    if (climbs && now() == rung) checkpoint();
  }
  return now() == target || ended();
}

void Recording::settle() {
  if (ended() || now() < explored_) return;
  const int64_t present = now();
  checkpoint();
  // Far enough for the single steps that follow to pay for the checkpoint.
  const int64_t horizon = present + checkpointCost() / 2;
  Effects effects = std::move(effects_);
  while (now() < horizon && !ended()) run(horizon);
  if (now() > present) restoreBefore(present);
  approach(present);
  effects_ = std::move(effects);
  reached_ = present;
}

const Effects& Recording::effects() {
  const int64_t present = now();
  if (effects_.step() == present) return effects_;
  if (present == 0) return effects_ = Effects();
  restoreBefore(present - 1);
  approach(present);
  return effects_;
}

void Recording::execute() {
  if (state_.sanitizer) {
    state_.sanitizer->step(state_.machine);
  } else {
    state_.machine.step();
  }
}

// An engine forgets its translations when its stops change, so plain runs have their own.
FastEngine& Recording::engineFor(const std::vector<Word>* stops) {
  if (stops == nullptr) return engine_;
  if (stops_ != *stops) {
    stops_ = *stops;
    std::vector<Word> all = laidObjects_.sites();
    all.insert(all.end(), stops->begin(), stops->end());
    stoppingEngine_.setBreakpoints(all);
  }
  return stoppingEngine_;
}

// Takes note of what has happened since the step `from`.
void Recording::arrive(int64_t from) {
  if (now() == endStep_ && !ended()) execute();  // it is known to fault
  if (ended()) endStep_ = now();
  work_ += now() - from;
  reached_ = std::max(reached_, now());
  explored_ = std::max(explored_, now());
  outputMarks_.add(machine().progress().lastPrintStep);
  collectionMarks_.add(machine().progress().lastCollectionStep);
  if (!state_.machine.output().empty()) keepOutput();

  const size_t laidBytes = laidObjects_.bytes();
  laidObjects_.note(machine());
  if (laidObjects_.bytes() > laidBytes) history_.charge(laidObjects_.bytes() - laidBytes);
  if (now() >= nextReview_) checkpointIfDue();
}

// Old lines go in batches, so that a line is moved once.
void Recording::keepOutput() {
  std::vector<Word>& fresh = state_.machine.output();
  std::vector<Word>& kept = state_.output;
  kept.insert(kept.end(), fresh.end() - std::min(fresh.size(), maxOutputLines), fresh.end());
  fresh.clear();
  if (kept.size() > 2 * maxOutputLines) kept.erase(kept.begin(), kept.end() - maxOutputLines);
}

void Recording::restoreBefore(int64_t step) {
  history_.restoreBefore(step, state_);
  lastCheckpoint_ = nextReview_ = now();
  arrive(now());
}

// Copying a word takes about as long as running an instruction on the fast engine.
int64_t Recording::checkpointCost() const {
  const auto words = static_cast<int64_t>(state_.checkpointBytes() / sizeof(Word));
  return leastCheckpointCost + (fast_ ? words : words / sanitizerSlowdown);
}

// On new ground checkpoints may come closer than is comfortable, to keep every gap a small part of
// the run.
void Recording::checkpointIfDue() {
  nextReview_ = now() + leastCheckpointCost;
  const int64_t cost = checkpointCost();
  int64_t spacing = comfortableSpacing * cost;
  if (now() == explored_) {
    spacing = std::clamp(now() / (History::leastParts + 4), 2 * cost, spacing);
  }
  if (now() - std::max(lastCheckpoint_, history_.stepBefore(now())) >= spacing) checkpoint();
}

void Recording::checkpoint() {
  lastCheckpoint_ = now();
  if (!ended()) history_.save(state_);
}

}  // namespace fool
