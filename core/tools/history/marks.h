#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace fool {

// The steps at which something happened, for the timeline. When there are many, those too close
// to the one before to be told apart on a screen are dropped.
class Marks {
 public:
  // The run is looked at in this many parts.
  static constexpr int64_t resolution = 512;

  // Ignores a step that is not past all those it was given.
  void add(int64_t step) {
    if (step <= latest_) return;
    latest_ = step;
    steps_.push_back(step);
    if (steps_.size() > 2 * resolution) thin(step / resolution);
  }
  const std::vector<int64_t>& steps() const { return steps_; }

 private:
  void thin(int64_t spacing) {
    size_t kept = 1;
    for (const int64_t step : steps_) {
      if (step - steps_[kept - 1] > spacing) steps_[kept++] = step;
    }
    steps_.resize(kept);
  }

  std::vector<int64_t> steps_;
  int64_t latest_ = 0;
};

}  // namespace fool
