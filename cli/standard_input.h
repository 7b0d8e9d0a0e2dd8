#pragma once

#include <string>

#include "fool/fool.h"

namespace fool::cli {

// Standard input as the integers that `read()` takes. It is read only when a program asks, so
// that someone at a terminal can answer what was printed.
class StandardInput {
 public:
  // Gives the run at least one more integer, or closes its input.
  void feed(Run& run);

 private:
  std::string pending_;  // a word whose end has not come yet
  bool atStart_ = true;
};

}  // namespace fool::cli
