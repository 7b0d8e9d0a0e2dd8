#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "machine/machine.h"
#include "tools/sanitizer/call_stack.h"
#include "tools/sanitizer/code_map.h"
#include "tools/sanitizer/shadow_memory.h"

namespace fool::sanitizer {

// An instruction, and what it found in the registers and on the stack.
struct Step {
  Op op = Op::Halt;
  Word ip = 0;
  Word fp = 0;
  Word hp = 0;
  Word a = 0;  // under the top of the stack
  Word b = 0;  // on top
  Word third = 0;

  // For the instruction that the machine is about to run.
  static Step before(const Machine& machine);
  Word next() const { return ip + infoOf(op).size(); }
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
  // The same, if the step has not moved `hp` or set off a collection. It is in follow.h.
  template <Op op>
  void followAlone(Step step, const Machine& machine);
  // Gives back what the stack has left well behind, so that a copy holds only live words.
  void tidy() { memory_.shrinkStack(sp_); }

  const CodeMap& code() const { return *code_; }
  const CallStack& calls() const { return calls_; }
  const std::vector<Anchor>& anchors() const { return anchors_; }
  Origin originAt(Word address) const { return memory_.at(address); }
  const Origin& onStack(Word address) const { return memory_.onStack(address); }
  bool isAnchor(Word address) const {
    return static_cast<size_t>(address) < isAnchor_.size() && isAnchor_[address];
  }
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
    return memory_.bytes() + calls_.bytes() + anchors_.size() * sizeof(Anchor) +
           isAnchor_.size() / 8;
  }

 private:
  // follow.h
  Origin make(Kind kind, Word base = 0, Serial serial = 0) const;
  void write(Origin& word, Origin origin) const;
  FOOL_INLINE Origin& top() { return memory_.onStack(sp_); }
  void push(Origin origin);
  Origin pop();
  void followSum(Op op, const Step& step, const Machine& machine);
  void followLoad(Word address, const Machine& machine);
  void noteVariable(Word address, const Origin& pointer);
  void followSaveRa();

  // tracker.cpp
  void followRare(const Step& step, const Machine& machine);
  void followAllocation(const Step& step, const Machine& machine);
  void followHeapPointer(const Machine& machine);
  void followCellCall(Word arguments);
  void anchor(Word address, Anchor::Taken taken);

  // follow_calls.cpp
  void followJump(const Step& step, const Machine& machine);
  void findLinks(ShadowCall& call, Serial caller, bool hasReceiver, const Machine& machine);
  void followRestoreFp(Word fp);

  std::shared_ptr<const CodeMap> code_;
  ShadowMemory memory_;
  CallStack calls_;
  std::vector<Anchor> anchors_;  // by address
  std::vector<bool> isAnchor_;
  Origin ra_{Kind::Unset};
  Origin rv_{Kind::Unset};
  Origin fp_{Kind::Frame, noAddress, 0, CallStack::topLevel};  // serial 0: at no known frame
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
