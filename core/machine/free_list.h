#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "machine/opcode.h"

namespace fool {

// The free runs of the heap, in bins by size: one bin for each small size, then one for each power
// of two. Adding a run and finding one take constant time.
class FreeList {
 public:
  struct Run {
    Word start = 0;
    Word size = 0;
  };

  void add(Run run) {
    const int bin = binOf(run.size);
    bins_[bin].push_back(run);
    filled_ |= uint64_t{1} << bin;
  }

  // The run of just this size that was freed last, if the size is small.
  std::optional<Run> takeExact(Word size) {
    if (size >= exactSizes || bins_[size].empty()) return std::nullopt;
    return takeLast(size);
  }
  // A run of at least this size. It may overlook one that only just fits, unless `thorough`.
  std::optional<Run> take(Word size, bool thorough);

  void clear();
  // Makes each bin give out first the runs that were added first.
  void reverse();
  size_t bytes() const;

 private:
  static constexpr int exactBits = 5;
  static constexpr Word exactSizes = 1 << exactBits;

  static int binOf(Word size) { return size < exactSizes ? size : largeBinOf(size); }
  static int largeBinOf(Word size);

  Run takeLast(int bin) {
    const Run run = bins_[bin].back();
    bins_[bin].pop_back();
    if (bins_[bin].empty()) filled_ &= ~(uint64_t{1} << bin);
    return run;
  }

  std::array<std::vector<Run>, 64> bins_;
  uint64_t filled_ = 0;  // a bit for each bin that is not empty
};

}  // namespace fool
