#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace fool {

// SplitMix64. The distributions of <random> differ between libraries, and a seed must not.
//
// For the same reason, never draw twice in one expression unless C++ fixes the order: it does
// between braces and around `&&`, `||` and `?:`, but not between arguments or around `+`.
class Random {
 public:
  explicit Random(uint64_t seed) : state_(seed) {}

  int below(int limit) { return static_cast<int>(next() % static_cast<uint64_t>(limit)); }
  int between(int low, int high) { return low + below(high - low + 1); }
  bool percent(int chance) { return below(100) < chance; }

  template <class List>
  auto pick(const List& list) {
    return list[static_cast<size_t>(next() % list.size())];
  }

  template <class Value>
  void shuffle(std::vector<Value>& list) {
    for (size_t i = list.size(); i > 1; --i) {
      std::swap(list[i - 1], list[static_cast<size_t>(next() % i)]);
    }
  }

 private:
  uint64_t next() {
    uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
  }

  uint64_t state_;
};

}  // namespace fool
