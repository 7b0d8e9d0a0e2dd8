#pragma once

// The sanitizer finds mistakes in assembly, such as a function that pops one word too many. To the
// machine every word is only a number, so wrong code often runs on for a long time and fails far
// from its mistake. The sanitizer therefore remembers, beside each word, where its value came from:
// a number, a frame pointer, a return address and so on (origin.h, tracker.h). Before each
// instruction it checks that the operands make sense (checks.h), and stops at the first that do
// not.
//
// It reports only what is certainly wrong, because students' compilers lay out their frames in many
// ways, and a false alarm would send a student to look for a bug that is not there.

#include <cstddef>
#include <cstdint>

#include "machine/machine.h"
#include "tools/sanitizer/tracker.h"
#include "tools/sanitizer/watcher.h"

namespace fool {

// Runs a machine an instruction at a time, and knows where each of its words came from.
// A copy, taken together with one of the machine, is a checkpoint.
class Sanitizer {
 public:
  // For a machine that has not run yet. Without `stopAtFindings` the sanitizer only follows the
  // run, for the picture and for call traces.
  Sanitizer(const Machine& machine, bool stopAtFindings);

  // Use in place of Machine::step. An instruction that is provably wrong is not run: the machine
  // faults with the finding.
  void step(Machine& machine);

  // Steps until `until` steps are made in all, or the machine is no longer running.
  void run(Machine& machine, int64_t until, sanitizer::Watcher* watcher = nullptr);

  const sanitizer::Tracker& tracker() const { return tracker_; }
  // Whether the word is a reference to a live object or array that the machine made.
  bool holdsObject(const Machine& machine, Word address) const;
  // How many calls have not returned.
  int32_t depth() const { return tracker_.calls().depth(); }
  // What one copy takes.
  size_t bytes() const { return sizeof(*this) + tracker_.bytes(); }

 private:
  // Every so many steps, it tidies up and looks at its own size.
  static constexpr int64_t choresPeriod = 1024;

  // quick_run.cpp
  template <Op op>
  bool stepQuickly(Machine& machine);
  static bool tell(sanitizer::Watcher& watcher, const Machine& machine, Op op, Word address);

  void fail(Machine& machine, Problem problem) const;

  sanitizer::Tracker tracker_;
  bool stopAtFindings_;
};

}  // namespace fool
