#pragma once

// Time travel: stepping backwards through a run. A run with the same input always does the same, so
// there is no need to record every step. It is enough to save the whole state now and then, as a
// checkpoint. To reach any step, we restore the last checkpoint before it and run forwards again.
// A long run then costs little memory, and going forwards is almost as fast as without a debugger.
//
// This file keeps the checkpoints. recording.h replays from them, and navigator.h turns a
// debugger's buttons into replays. docs/time-travel.md has the details.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "machine/machine.h"
#include "tools/sanitizer/sanitizer.h"

namespace fool {

// All that changes as a debugged program runs.
struct RunState {
  Machine machine;
  std::optional<Sanitizer> sanitizer;
  std::vector<Word> output;  // only the last lines

  size_t checkpointBytes() const;
};

// Checkpoints of a run, in a bounded number of bytes. They share the chunks of memory that did not
// change. When room runs out the chunks are packed, and then checkpoints are dropped, so that those
// left are dense near the present and never far apart.
class History {
 public:
  static constexpr size_t defaultMaxBytes = 230'000'000;
  // While there is room, no gap is longer than one part in this many of the run.
  static constexpr int64_t leastParts = 20;

  // `start` is the state at step 0, which is always kept.
  History(const RunState& start, size_t maxBytes);
  History(const History&) = delete;
  ~History();

  // Does nothing if this state alone would take half the room.
  void save(const RunState& state);
  // The step of the last checkpoint at or before `step`.
  int64_t stepBefore(int64_t step) const;
  void restoreBefore(int64_t step, RunState& state) const;

  // Counts something else that the debugger remembers against the same limit.
  void charge(size_t bytes);
  size_t bytes() const { return bytes_; }

 private:
  struct Checkpoint;

  size_t indexBefore(int64_t step) const;
  bool copyChunks(const Machine& machine, Checkpoint& checkpoint);
  bool makeRoom(Checkpoint& incoming);
  void dropLeastUseful(int64_t present);

  size_t maxBytes_;
  size_t bytes_ = 0;
  int64_t end_ = 0;                                       // the run is at least this long
  std::vector<std::unique_ptr<Checkpoint>> checkpoints_;  // by step
};

}  // namespace fool
