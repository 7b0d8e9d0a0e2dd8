#pragma once

// What a program means, by the language reference and nothing else. It walks the tree and looks up
// names as it meets them, so it shares no mistake with the checker, the generator or the machine.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "compiler/syntax/ast.h"
#include "compiler/syntax/language.h"

namespace fool::testing {

// Nothing stands for an object's address, which the reference leaves open.
using Shown = std::optional<int32_t>;

struct Meaning {
  bool complete = true;  // false if it ran too long or too deep: only `output` holds, as a prefix
  std::string fault;     // its code, if any
  std::vector<Shown> output;
  Shown result;
  int64_t allocated = 0;
  int64_t heldByCycles = 0;  // what reference counting cannot free at the end
};

// For a tree that passed the checker. Each node that it visits is one unit of work.
Meaning evaluate(const Ast& ast, Language language, const std::vector<int32_t>& input,
                 int64_t maxWork);

}  // namespace fool::testing
