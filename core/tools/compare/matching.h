#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "tools/compare/expected.h"

namespace fool::comparison {

// How much of a body is in a routine, and how much of the routine in the body.
struct Likeness {
  int64_t shared = 0;
  int64_t total = 0;

  // From 0 to 100.
  int percent() const { return total == 0 ? 100 : static_cast<int>(100 * shared / total); }
  void add(Likeness other) {
    shared += other.shared;
    total += other.total;
  }
};

struct Matching {
  std::vector<std::pair<size_t, size_t>> pairs;  // of an expected and a found landmark, in order
  int64_t score = 0;
  Likeness likeness;
};

// Pairs landmarks as `diff` pairs lines: in order, and so that the pairs are most alike in all. A
// wrong instruction is still paired with what it should have been, since its neighbours are.
Matching match(std::span<const Expected> expected, std::span<const Landmark> found);

}  // namespace fool::comparison
