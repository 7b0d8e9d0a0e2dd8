#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "machine/machine.h"
#include "tools/fast/engine.h"
#include "tools/history/effects.h"
#include "tools/history/history.h"
#include "tools/history/laid_objects.h"
#include "tools/history/marks.h"

namespace fool {

struct RecordingOptions {
  MachineOptions machine;
  std::vector<Word> input;
  int64_t maxSteps = INT64_MAX;
  bool sanitize = false;
  bool fast = true;
  size_t historyBytes = History::defaultMaxBytes;
};

// A run that can be put at any of its steps. Runs are deterministic, so a step is reached by
// restoring a checkpoint before it and running on from there.
class Recording {
 public:
  static constexpr size_t maxOutputLines = 10'000;

  // Why a step is approached.
  enum class Travel : uint8_t {
    Far,      // to look at it
    Near,     // the same, and more short moves back are likely to follow
    Passing,  // to run on from it, so the instruction before it is of no interest
  };

  // `image` must outlive the recording.
  Recording(const Image& image, RecordingOptions options);

  const RunState& state() const { return state_; }
  const Machine& machine() const { return state_.machine; }
  int64_t now() const { return machine().steps(); }
  bool ended() const { return machine().state() != Machine::State::Running || now() >= maxSteps_; }

  // Runs one instruction, and notes its effects.
  void step();
  // Runs part of the way to the step `until`, and never past one of the code addresses `stops`.
  void run(int64_t until, const std::vector<Word>* stops = nullptr);
  // Goes towards any step, running about `budget` instructions at most. True once it is there, or
  // at the end of the run.
  bool approach(int64_t target, Travel travel = Travel::Near, int64_t budget = INT64_MAX);
  // An instruction that faults is not counted, so the fault belongs to the step before it. This
  // looks ahead for one, so that a step looks the same on the first visit as on later ones.
  void settle();
  // Lets `look` run on from the present step, and then returns to it as if nothing had been run.
  template <typename Look>
  void lookAhead(Look look) {
    const int64_t present = now();
    const int64_t reached = reached_;
    Effects effects = std::exchange(effects_, Effects());
    look();
    approach(present);
    effects_ = std::move(effects);
    reached_ = reached;
  }
  // Of the instruction that led to the present step.
  const Effects& effects();

  // The furthest step reached, and whether the run ends there.
  int64_t reached() const { return reached_; }
  bool complete() const { return reached_ == endStep_; }
  const Marks& outputMarks() const { return outputMarks_; }
  const Marks& collectionMarks() const { return collectionMarks_; }
  const LaidObjects& laidObjects() const { return laidObjects_; }
  const History& history() const { return history_; }
  // Instructions run in all, replays included.
  int64_t work() const { return work_; }

 private:
  void execute();
  FastEngine& engineFor(const std::vector<Word>* stops);
  void arrive(int64_t from);
  void keepOutput();
  void restoreBefore(int64_t step);
  int64_t checkpointCost() const;
  void checkpointIfDue();
  void checkpoint();

  RunState state_;
  History history_;
  int64_t maxSteps_;
  bool fast_;
  FastEngine engine_;
  FastEngine stoppingEngine_;
  std::optional<std::vector<Word>> stops_;  // those that stoppingEngine_ has
  Effects effects_;
  LaidObjects laidObjects_;
  Marks outputMarks_;
  Marks collectionMarks_;

  int64_t reached_ = 0;
  int64_t explored_ = 0;  // further than reached_ after a look ahead
  int64_t endStep_ = -1;
  int64_t work_ = 0;
  int64_t lastCheckpoint_ = 0;  // the step at which one was last taken, tried or restored
  int64_t nextReview_ = 0;      // when to ask again whether one is due
};

}  // namespace fool
