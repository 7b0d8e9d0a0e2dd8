#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "fool/fool.h"
#include "tools/history/recording.h"

namespace fool {

// Moves through a recording as a debugger's buttons do. A movement that has used up its budget of
// instructions pauses, and resume() goes on with it.
class Navigator {
 public:
  explicit Navigator(Recording& recording) : recording_(recording) {}

  Stop move(Motion motion, Direction direction, int64_t budget);
  Stop seek(int64_t step, int64_t budget);
  Stop seekLastWrite(Word address, int64_t budget);
  Stop resume(int64_t budget);

  void setBreakpoints(const std::vector<Word>& addresses);
  void setWatchpoints(const std::vector<Word>& addresses);
  // For code without debug information: the code addresses before which a step by source stops.
  void setStepStarts(std::vector<bool> starts) { stepStarts_ = std::move(starts); }

 private:
  // Programs only run forwards. So a movement backwards replays a stretch of the past and notes
  // the last step in it to stop at; if there is none it tries the stretch before.
  enum class Phase : uint8_t { Idle, Seeking, Forward, Rewinding, Scanning, Landing };

  struct Movement {
    Phase phase = Phase::Idle;
    Motion motion = Motion::Continue;
    Direction direction = Direction::Forward;
    std::vector<Word> lastWriteOf;  // the word that seekLastWrite looks for, and nothing else
    Recording::Travel travel = Recording::Travel::Near;
    int64_t target = 0;       // the step to seek, rewind or land at
    int64_t depth = 0;        // of the frame that it steps over in, or out of
    std::vector<Word> exits;  // the only instructions at which the motion can end
    int64_t singleSteps = 0;
    int64_t scanEnd = 0;
    int64_t scanWidth = 0;
    std::optional<Stop> found;  // why to stop at `target`
    // Stepping back over a long call needs to look only for the `js` that made it.
    std::optional<Word> callAtScanStart;
    bool seeksCall = false;
  };

  // Each takes the movement a little further, and says why it stopped if it did.
  std::optional<Stop> proceed(int64_t budget);
  std::optional<Stop> goForward(int64_t budget);
  std::optional<Stop> scan(int64_t budget);
  std::optional<Stop> land();

  void searchBefore(int64_t step);
  void adoptFrame();
  void chooseStops();
  // True if it ran one instruction that wrote a watched word.
  bool advance(int64_t steps);

  int64_t depth() const;
  std::optional<Word> callSteppedOver() const;
  bool atStepStart() const;
  bool atBreakpoint() const;
  bool motionMayEnd() const;
  bool seeksLastWrite() const { return !movement_.lastWriteOf.empty(); }
  const std::vector<Word>& watched() const {
    return seeksLastWrite() ? movement_.lastWriteOf : watchpoints_;
  }
  int64_t stepsSafeFromWrites() const;
  bool wroteWatchedWord();

  Recording& recording_;
  Movement movement_;
  std::vector<Word> breakpoints_;  // sorted
  std::vector<Word> watchpoints_;
  std::vector<bool> stepStarts_;
  std::vector<Word> stops_;  // where the fast engine must return
};

}  // namespace fool
