#include "tools/sanitizer/tracked_machine.h"

#include <algorithm>

namespace fool::sanitizer {

std::string TrackedMachine::callName(int32_t depth) const {
  return depth == 0 ? "top level" : code().nameOf(calls()[depth].entry);
}

Word TrackedMachine::positionOf(int32_t depth) const {
  return depth == calls().depth() ? registers().ip : calls()[depth + 1].site;
}

std::vector<Call> TrackedMachine::callTrace() const {
  constexpr size_t innermost = 7;
  constexpr int32_t outermost = 3;
  std::vector<Call> trace;
  for (int32_t depth = calls().depth(); depth >= 0; --depth) {
    trace.push_back({callName(depth), spanAt(positionOf(depth))});
    if (trace.size() == innermost && depth > outermost) {
      trace.back().omittedAfter = depth - outermost;
      depth = outermost;
    }
  }
  return trace;
}

bool TrackedMachine::isAlive(const Origin& reference) const {
  return machine.heap().isLive(reference.base()) &&
         tracker.originAt(reference.base()).serial() == reference.serial();
}

std::optional<Word> TrackedMachine::intendedMemory() const {
  const TrackedWord pointer = onStack(0);
  const bool isWrittenOut = pointer.is(Kind::Number) && !pointer.origin.is(Origin::Loaded);
  if (!isWrittenOut || pointer.value < registers().hp ||
      tracker.originAt(pointer.value).hasValue()) {
    return std::nullopt;
  }
  const Word stackWords = machine.memoryWords() - pointer.address - 1;
  const auto fits = [&](int64_t size) {
    return size != machine.memoryWords() && pointer.value < size &&
           size - pointer.value <= std::min<int64_t>(stackWords, size / 2);
  };
  // The roundest first.
  constexpr int64_t largest = 100'000'000;
  for (const int64_t digits : {10, 50, 20, 30, 40, 60, 70, 80, 90, 15, 25}) {
    for (int64_t size = 10 * digits; size <= largest; size *= 10) {
      if (fits(size)) return size;
    }
  }
  for (int64_t size = 128; size <= largest; size *= 2) {
    if (fits(size)) return size;
  }
  return std::nullopt;
}

}  // namespace fool::sanitizer
