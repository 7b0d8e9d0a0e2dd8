// How the tracker recognises calls, returns and the links of a frame.

#include <algorithm>

#include "sanitizer/tracker.h"

namespace fool::sanitizer {

// The same `js` calls and returns. Its target's origin tells which.
int32_t Tracker::callEndedBy(const TrackedWord& target) const {
  const bool isFunction = target.is(Kind::Label) && code_->holds(target.value, Op::Cfp);
  if (!isFunction && target.value == calls_.current().returnAddress()) return calls_.depth();
  return target.is(Kind::Return) ? calls_.depthOf(target.origin.serial) : 0;
}

void Tracker::followJump(const Step& step, const Machine& machine) {
  const TrackedWord target{sp_, step.b, pop()};
  ra_ = make(Kind::Return, step.next());
  if (const int32_t ended = callEndedBy(target); ended > 0) {
    calls_.leave(ended);
    hasJumped_ = false;
    return;
  }
  hasJumped_ = true;
  if (target.is(Kind::Return)) return;

  ShadowCall call{.entry = step.b, .site = step.before.ip, .sp = sp_, .callerFp = step.before.fp};
  if (code_->needsFrame(call.entry)) {
    // Code that looks its functions up in frames or tables is a compiler's.
    if (target.origin.loaded) passesAccessLinks_ = true;
    const bool hasReceiver = target.origin.fromTable && memory_.at(sp_).isOnHeap();
    if (hasReceiver) passesReceivers_ = true;
    findLinks(call, hasReceiver, machine);
  }
  calls_.enter(call);
  ra_.serial = calls_.current().serial;
  rv_.unread = false;
}

// Nothing says how many arguments a call has. But the caller pushed its control link with `lfp`
// before them, so that is the nearest word above the access link that came straight from `lfp`.
void Tracker::findLinks(ShadowCall& call, bool hasReceiver, const Machine& machine) {
  const Origin last = memory_.at(call.sp);
  call.hasAccessLink = last.kind == Kind::Frame || last.isOnHeap() ||
                       machine.load(call.sp) == machine.image().null();

  constexpr Word mostArguments = 1024;
  const Word end = std::min(call.sp + mostArguments, machine.memoryWords());
  call.linkIsCertain = true;
  for (Word address = call.sp + 1; address < end && call.controlLink == noAddress; ++address) {
    const Origin word = memory_.at(address);
    if (word.isLink()) break;
    const bool isFromLfp = word.kind == Kind::Frame && word.writtenAt == word.madeAt;
    if (!isFromLfp || word.serial != frame_) continue;
    // A frame followed by a label is, most likely, a function that is passed as an argument.
    if (memory_.at(address - 1).kind == Kind::Label && address - 1 > call.sp) {
      call.linkIsCertain = false;
    } else {
      call.controlLink = address;
    }
  }

  // So might be a frame that follows a label, if a compiler passes the two the other way round.
  const Origin above = memory_.at(call.controlLink + 1);
  if (call.controlLink == noAddress || (above.kind == Kind::Label && above.loaded)) {
    call.linkIsCertain = false;
  }
  if (!call.linkIsCertain) return;
  memory_.edit(call.controlLink).role = Role::ControlLink;
  if (last.kind == Kind::Frame || hasReceiver) memory_.edit(call.sp).role = Role::AccessLink;
}

void Tracker::followSaveRa() {
  push(ra_);
  ShadowCall& call = calls_.current();
  if (ra_.serial != call.serial || call.savedRa != noAddress) return;
  call.savedRa = sp_;
  if (code_->holds(previous_ - 1, Op::Cfp)) memory_.edit(sp_).role = Role::ReturnAddress;
}

void Tracker::followRestoreFp(const Step& step) {
  const Word address = sp_;
  const Origin link = pop();
  frame_ = link.kind == Kind::Frame && link.base == step.b ? link.serial : 0;

  ShadowCall& call = calls_.current();
  if (step.b != call.callerFp) return;
  call.restoredFp = true;
  if (link.role == Role::ControlLink) {
    if (call.hasAccessLink) passesAccessLinks_ = true;
  } else if (call.linkIsCertain && address >= call.sp) {
    // The code keeps its control link elsewhere, and the word that was taken for it is not one.
    memory_.edit(call.controlLink).role = Role::Temporary;
    call.controlLink = address;
    call.linkIsCertain = false;
  }
}

void Tracker::noteVariable(Word address, const Origin& pointer) {
  if (pointer.kind != Kind::Frame) return;
  if (const ShadowFrame* frame = calls_.findFrame(pointer.serial)) {
    Word& lowest = calls_[frame->depth].lowestVariable;
    lowest = std::min(lowest, address);
  }
}

}  // namespace fool::sanitizer
