#pragma once

#include <cstdint>

#include "svm/machine.h"

namespace fool {

// Runs a machine exactly as Machine::step would, only faster.
class FastEngine {
 public:
  explicit FastEngine(const Image& image);

  // Returns when the machine has made `untilStep` steps in all, or is no longer running.
  void run(Machine& machine, int64_t untilStep);
};

}  // namespace fool
