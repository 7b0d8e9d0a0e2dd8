#include "tools/sanitizer/call_stack.h"

#include <algorithm>

namespace fool::sanitizer {
namespace {

template <class Record>
const Record* findSerial(const std::vector<Record>& records, Serial serial) {
  if (records.back().serial == serial) return &records.back();
  const auto found = std::partition_point(records.begin(), records.end(),
                                          [=](const Record& r) { return r.serial < serial; });
  return found != records.end() && found->serial == serial ? &*found : nullptr;
}

}  // namespace

CallStack::CallStack(Word memoryWords)
    : calls_{{.serial = topLevel, .sp = memoryWords, .lowestVariable = memoryWords}},
      frames_{{topLevel, memoryWords, 0}} {}

const ShadowFrame* CallStack::searchFrames(Serial serial) const {
  return findSerial(frames_, serial);
}

const ShadowFrame* CallStack::frameOf(int32_t depth) const {
  const size_t end = depth < this->depth() ? calls_[depth + 1].firstFrame : frames_.size();
  return frames_[end - 1].depth == depth ? &frames_[end - 1] : nullptr;
}

int32_t CallStack::depthOf(Serial call) const {
  const ShadowCall* found = findSerial(calls_, call);
  return found != nullptr ? static_cast<int32_t>(found - calls_.data()) : 0;
}

void CallStack::enter(const ShadowCall& call) {
  // Code that neither made a frame nor saved `ra` cannot return after this: its `js` was a jump.
  if (depth_ > 0 && !hasFrame() && current().savedRa == noAddress) leave(depth_);
  ShadowCall& entered = calls_.emplace_back(call);
  ++depth_;
  entered.serial = ++lastSerial_;
  entered.firstFrame = static_cast<int32_t>(frames_.size());
  entered.lowestVariable = call.sp;
}

void CallStack::leave(int32_t depth) {
  frames_.erase(frames_.begin() + calls_[depth].firstFrame, frames_.end());
  calls_.erase(calls_.begin() + depth, calls_.end());
  depth_ = depth - 1;
}

Serial CallStack::makeFrame(Word fp) {
  // The call's earlier frames are gone if they lie beyond the top of the stack.
  while (frames_.back().depth == depth() && frames_.back().fp < fp) frames_.pop_back();
  if (frames_.back().depth != depth() || frames_.back().fp != fp) {
    frames_.push_back({++lastSerial_, fp, depth()});
  }
  return frames_.back().serial;
}

}  // namespace fool::sanitizer
