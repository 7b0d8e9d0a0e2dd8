#pragma once

#include <string>
#include <string_view>

#include "fool/fool.h"

namespace fool::cli {

// Standard input as the integers that `read()` takes. It is read only when a program asks, so
// that someone at a terminal can answer what was printed.
class StandardInput {
 public:
  // Gives the run at least one more integer, or closes its input.
  void feed(Run& run);

 private:
  // Adds to `pending_`. False at the end of the input.
  bool readMore();

  std::string undecoded_;
  std::string_view utf16Mark_;  // empty unless it is UTF-16, as Windows PowerShell saves files
  std::string pending_;         // a word whose end has not come yet
  bool atStart_ = true;
};

}  // namespace fool::cli
