#pragma once

// The comparison finds the first place where another compiler's assembly does not do what its
// source says. Two correct compilers write different instructions, so comparing their text would
// show nothing. Instead, the source is interpreted (evaluator.h) while the assembly runs, and the
// two must agree at every call, return and print (lockstep.h).
//
// That shows when they first differ, but not why. So the instructions are also matched with the
// expressions that they were made from (alignment.h). With that match, diagnosis.h goes back to the
// first wrong value, and explains it with the names of the source.

#include <memory>
#include <optional>

#include "tools/compare/alignment.h"
#include "tools/compare/diagnosis.h"
#include "tools/compare/lockstep.h"

namespace fool::comparison {

// A whole comparison: the run that agreed longest, the alignment, and the difference if any.
class Comparator {
 public:
  // Of `options`, the machine and the step limit count.
  Comparator(const SourceIndex& sourceIndex, const Image& image, const SourceText& assembly,
             const LockstepOptions& options);

  const Lockstep& run() const { return *run_; }
  const Alignment& alignment() const { return alignment_; }
  // How the run ended, if there is no difference. It is not run() if only the output agreed.
  const Lockstep& lastRun() const { return outputRun_ ? *outputRun_ : *run_; }
  const std::optional<Explanation>& difference() const { return difference_; }

 private:
  void judge(const SourceIndex& sourceIndex, const SourceText& assembly);
  void audit(const SourceIndex& sourceIndex, const SourceText& assembly);

  std::unique_ptr<Lockstep> run_;
  std::unique_ptr<Lockstep> outputRun_;
  Alignment alignment_;
  std::optional<Explanation> difference_;
};

}  // namespace fool::comparison
