// How the tracker recognises calls, returns and the links of a frame.

#include <algorithm>

#include "tools/sanitizer/follow.h"

namespace fool::sanitizer {

// The same `js` calls and returns. Its target's origin tells which.
int32_t Tracker::callEndedBy(const TrackedWord& target) const {
  const bool isFunction = target.is(Kind::Label) && code_->holds(target.value, Op::Cfp);
  if (!isFunction && target.value == calls_.current().returnAddress()) return calls_.depth();
  return target.is(Kind::Return) ? calls_.depthOf(target.origin.serial()) : 0;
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

  const ShadowFrame* own = calls_.frameOf(calls_.depth());
  const ShadowFrame caller = own != nullptr ? *own : ShadowFrame{fp_.serial(), step.fp};
  ShadowCall call{
      .entry = step.b, .site = step.ip, .sp = sp_, .callerFp = step.fp, .callerFrame = caller.fp};
  if (code_->needsFrame(call.entry)) {
    // Code that looks its functions up in frames or tables is a compiler's.
    if (target.origin.is(Origin::Loaded)) passesAccessLinks_ = true;
    const bool hasReceiver = target.origin.is(Origin::FromTable) && memory_.at(sp_).isOnHeap();
    if (hasReceiver) passesReceivers_ = true;
    findLinks(call, caller.serial, hasReceiver, machine);
  }
  calls_.enter(call);
  ra_.setOwner(step.next(), calls_.current().serial);
  rv_.set(Origin::Unread, false);
}

// Nothing says how many arguments a call has. But the caller pushed its control link with `lfp`
// before them, so that is the nearest word above the access link that came straight from `lfp`.
// Only if the callee's `pop`s lead to another such word is that one taken.
void Tracker::findLinks(ShadowCall& call, Serial caller, bool hasReceiver, const Machine& machine) {
  const auto isFromLfp = [&](const Origin& word) {
    return word.kind() == Kind::Frame && word.writtenAt() == word.madeAt() &&
           (word.serial() == caller || word.serial() == fp_.serial());
  };
  const Origin last = memory_.at(call.sp);
  call.hasAccessLink = last.kind() == Kind::Frame || last.isOnHeap() ||
                       machine.load(call.sp) == machine.image().null();

  constexpr Word mostArguments = 1024;
  const Word end = std::min(call.sp + mostArguments, machine.memoryWords());
  call.linkIsCertain = true;
  for (Word address = call.sp + 1; address < end && call.controlLink == noAddress; ++address) {
    const Origin word = memory_.at(address);
    if (word.isLink()) break;
    if (!isFromLfp(word)) continue;
    // A frame followed by a label is, most likely, a function that is passed as an argument.
    if (memory_.at(address - 1).kind() == Kind::Label && address - 1 > call.sp) {
      call.linkIsCertain = false;
    } else {
      call.controlLink = address;
    }
  }

  // An access link comes from `lfp` too, and a receiver may be pushed after it.
  if (call.controlLink == call.sp + 1) {
    const Word popped = call.sp + code_->functionOf(call.entry).popsPassed;
    const Origin word = memory_.at(popped);
    if (popped > call.controlLink && isFromLfp(word) && !word.isLink()) call.controlLink = popped;
  }

  // A frame that follows a label might be a function too, passed the other way round.
  const Origin above = memory_.at(call.controlLink + 1);
  if (call.controlLink == noAddress || (above.kind() == Kind::Label && above.is(Origin::Loaded))) {
    call.linkIsCertain = false;
  }
  if (!call.linkIsCertain) return;
  memory_.edit(call.controlLink).setRole(Role::ControlLink);
  if (last.kind() == Kind::Frame || hasReceiver) memory_.edit(call.sp).setRole(Role::AccessLink);
}

void Tracker::followRestoreFp(Word fp) {
  const Word address = sp_;
  const Origin link = pop();
  ShadowCall& call = calls_.current();
  const bool restores = address >= call.sp || code_->preparesReturn(previous_);
  fp_ = link;
  if (link.kind() == Kind::Frame && link.base() != fp) {
    // A function may move `fp` within its own frame, to the word where it wants offset 0.
    const ShadowFrame* own = calls_.frameOf(calls_.depth());
    const bool moves = !restores && own != nullptr && own->serial == link.serial() && fp >= sp_;
    fp_.setOwner(fp, moves ? calls_.makeFrame(fp) : 0);
  } else if (link.kind() == Kind::Number && fp >= sp_ && fp <= calls_[0].sp) {
    fp_ = make(Kind::Frame);
  }

  if (!restores || !call.mayReturnWith(fp)) return;
  call.restoredFp = true;
  if (link.role() == Role::ControlLink) {
    if (call.hasAccessLink) passesAccessLinks_ = true;
  } else if (call.linkIsCertain && address >= call.sp) {
    // The code keeps its control link elsewhere, and the word that was taken for it is not one.
    memory_.edit(call.controlLink).setRole(Role::Temporary);
    call.controlLink = address;
    call.linkIsCertain = false;
  }
}

}  // namespace fool::sanitizer
