#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "sanitizer/call_stack.h"
#include "sanitizer/code_map.h"
#include "sanitizer/shadow_memory.h"
#include "svm/machine.h"

namespace fool::sanitizer {

// An instruction, and the machine as it was before it.
struct Step {
  explicit Step(const Machine& machine);

  Registers before;
  const Item& item;
  Word a = 0;  // under the top of the stack
  Word b = 0;  // on top
  Word third = 0;

  Op op() const { return item.op; }
  Word next() const { return before.ip + infoOf(item.op).size(); }
};

// A heap address that the program kept for itself while it moved `hp` past it: the address of an
// object or of a dispatch table, as a rule.
struct Anchor {
  // When the program took the address.
  enum class Taken : uint8_t { BeforeStore, AfterStore, AfterAdvance };

  Word address = 0;
  Taken taken = Taken::BeforeStore;
};

// The shadow of a run. It does to origins what the machine does to values, and judges nothing.
class Tracker {
 public:
  explicit Tracker(const Machine& machine);

  // For a step that the machine has just taken.
  void follow(const Step& step, const Machine& machine);

  const CodeMap& code() const { return *code_; }
  const CallStack& calls() const { return calls_; }
  const std::vector<Anchor>& anchors() const { return anchors_; }
  Origin originAt(Word address) const { return memory_.at(address); }
  const Origin& ra() const { return ra_; }
  const Origin& rv() const { return rv_; }

  // The depth of the call that a `js` to this word would end; 0 if it is no return.
  int32_t callEndedBy(const TrackedWord& target) const;

  // The instruction that ran last, and whether it branched or called.
  Word previous() const { return previous_; }
  bool hasJumped() const { return hasJumped_; }
  // The lowest `sp` so far.
  Word deepest() const { return deepest_; }
  // Whether the run has shown that its calls pass both links, as the courses' compilers do.
  bool passesAccessLinks() const { return passesAccessLinks_; }
  // Whether it has called a method with an object for its access link.
  bool passesReceivers() const { return passesReceivers_; }
  // Whether old words may lie at `hp` and beyond.
  bool hasReusedHeap() const { return hasReusedHeap_; }

  size_t bytes() const {
    return memory_.bytes() + calls_.bytes() + anchors_.size() * sizeof(Anchor);
  }

 private:
  // tracker.cpp: the stack and memory.
  Origin make(Kind kind, Word base = 0, Serial serial = 0) const;
  void write(Word address, Origin origin);
  void push(const Origin& origin);
  Origin pop();
  void followSum(const Step& step, const Machine& machine);
  void followLoad(Word address, const Origin& pointer, const Machine& machine);
  void followCellCall(Word arguments);
  void followAllocation(const Step& step, const Machine& machine);
  void followHeapPointer(const Machine& machine);
  void anchor(Word address, Anchor::Taken taken);

  // follow_calls.cpp
  void followJump(const Step& step, const Machine& machine);
  void findLinks(ShadowCall& call, Serial caller, bool hasReceiver, const Machine& machine);
  void followSaveRa();
  void followRestoreFp(const Step& step);
  void noteVariable(Word address, const Origin& pointer);

  std::shared_ptr<const CodeMap> code_;
  ShadowMemory memory_;
  CallStack calls_;
  std::vector<Anchor> anchors_;  // by address
  Origin ra_{Kind::Unset};
  Origin rv_{Kind::Unset};
  Origin fp_{.kind = Kind::Frame, .serial = CallStack::topLevel};  // serial 0: at no known frame
  Serial lastObject_ = 0;
  Word sp_;
  Word hp_ = 0;
  Word deepest_;
  Word previous_ = noAddress;
  bool hasJumped_ = true;
  bool passesAccessLinks_ = false;
  bool passesReceivers_ = false;
  bool hasReusedHeap_ = false;
};

}  // namespace fool::sanitizer
