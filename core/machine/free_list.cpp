#include "machine/free_list.h"

#include <algorithm>
#include <bit>

namespace fool {

int FreeList::largeBinOf(Word size) {
  const int log2 = 31 - std::countl_zero(static_cast<uint32_t>(size));
  return exactSizes + log2 - exactBits;
}

std::optional<FreeList::Run> FreeList::take(Word size, bool thorough) {
  const int bin = binOf(size);
  std::vector<Run>& alike = bins_[bin];
  if (thorough) {
    const auto fit =
        std::find_if(alike.begin(), alike.end(), [size](Run run) { return run.size >= size; });
    if (fit != alike.end()) std::swap(*fit, alike.back());
  }
  if (!alike.empty() && alike.back().size >= size) return takeLast(bin);

  const uint64_t larger = filled_ >> (bin + 1);
  if (larger == 0) return std::nullopt;
  return takeLast(bin + 1 + std::countr_zero(larger));
}

void FreeList::clear() {
  for (std::vector<Run>& bin : bins_) bin.clear();
  filled_ = 0;
}

void FreeList::reverse() {
  for (std::vector<Run>& bin : bins_) std::reverse(bin.begin(), bin.end());
}

size_t FreeList::bytes() const {
  size_t total = 0;
  for (const std::vector<Run>& bin : bins_) total += bin.size() * sizeof(Run);
  return total;
}

}  // namespace fool
