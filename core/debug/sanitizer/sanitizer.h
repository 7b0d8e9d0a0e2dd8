#pragma once

#include "source/text.h"
#include "svm/machine.h"

namespace fool {

// Runs a machine an instruction at a time, and knows where each of its words came from.
// A copy, taken together with one of the machine, is a checkpoint.
class Sanitizer {
 public:
  // For a machine that has not run yet. Its image and `source` must outlive the sanitizer.
  // Without `stopAtFindings` it only follows the run, for the picture and for call traces.
  Sanitizer(const Machine& machine, const SourceText& source, bool stopAtFindings);

  // Use in place of Machine::step. An instruction that is provably wrong is not run: the machine
  // faults with the finding.
  void step(Machine& machine);
};

}  // namespace fool
