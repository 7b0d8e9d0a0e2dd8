#pragma once

#include <cstddef>
#include <vector>

#include "tools/sanitizer/origin.h"

namespace fool::sanitizer {

// A `js` that has not returned. The top level counts as one.
struct ShadowCall {
  Serial serial = 0;
  Word entry = 0;                // where it jumped to
  Word site = noAddress;         // of the `js`
  Word sp = 0;                   // on entry: the last word that the caller passed
  Word callerFp = 0;             // at the `js`
  Word callerFrame = 0;          // differs if the caller had walked `fp` up its static chain
  int32_t firstFrame = 0;        // the frames from this index on are its own or its callees'
  Word controlLink = noAddress;  // the word that seems to be its control link
  Word savedRa = noAddress;      // the word where it first pushed its return address
  Word lowestVariable = 0;       // the lowest word of its frame that has been loaded or stored
  bool linkIsCertain = false;    // no other word could be the control link
  bool hasAccessLink = false;    // the word at `sp` can be one

  bool restoredFp = false;

  Word returnAddress() const { return site + 1; }
  bool mayReturnWith(Word fp) const { return fp == callerFp || fp == callerFrame; }
};

// A value that `cfp` gave to `fp`. A call may make none or several.
struct ShadowFrame {
  Serial serial = 0;
  Word fp = 0;
  int32_t depth = 0;  // of the call that made it
};

// The calls and frames that are alive, kept where no program can damage them.
class CallStack {
 public:
  static constexpr Serial topLevel = 1;

  explicit CallStack(Word memoryWords);

  int32_t depth() const { return depth_; }
  const ShadowCall& operator[](int32_t depth) const { return calls_[depth]; }
  ShadowCall& operator[](int32_t depth) { return calls_[depth]; }
  const ShadowCall& current() const { return calls_.back(); }
  ShadowCall& current() { return calls_.back(); }

  // Null if it is gone.
  FOOL_INLINE const ShadowFrame* findFrame(Serial serial) const {
    if (frames_.back().serial == serial) return &frames_.back();
    return serial == topLevel ? frames_.data() : searchFrames(serial);
  }
  // Whether the innermost call has made one.
  bool hasFrame() const { return frames_.back().depth == depth_; }
  // The latest frame that the call made; null if it made none.
  const ShadowFrame* frameOf(int32_t depth) const;
  // 0 if it has returned.
  int32_t depthOf(Serial call) const;

  void enter(const ShadowCall& call);
  // Ends the call at `depth`, with those inside it.
  void leave(int32_t depth);
  // Returns the frame's serial.
  Serial makeFrame(Word fp);

  size_t bytes() const {
    return calls_.size() * sizeof(ShadowCall) + frames_.size() * sizeof(ShadowFrame);
  }

 private:
  const ShadowFrame* searchFrames(Serial serial) const;

  // Both are in the order of their serials.
  std::vector<ShadowCall> calls_;
  std::vector<ShadowFrame> frames_;
  int32_t depth_ = 0;
  Serial lastSerial_ = topLevel;
};

}  // namespace fool::sanitizer
