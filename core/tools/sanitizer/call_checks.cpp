// Calls and returns. A frame is taken apart in the order that it was built, so the first word that
// is out of place shows how far the stack is off, and on which side of the return address.

#include "compiler/source/concat.h"
#include "tools/sanitizer/checks.h"

namespace fool::sanitizer {

Problem Checks::tooManyWords(Word count, const char* cause, const char* help) const {
  return blame(onStack(0), Code::UnbalancedStack,
               concat(who(), " returns with ", wordCount(count), " too many on the stack: ", cause),
               help);
}

// A subroutine may share its caller's frame, but then it is passed no links to take down.
Finding Checks::checkFrameIsSet() const {
  const ShadowCall& call = calls().current();
  if (!call.linkIsCertain || calls().frameOf(calls().depth()) != nullptr) return std::nullopt;
  Problem problem =
      finding(Code::FrameNotSet,
              concat(who(), " uses `fp` without having set it: it is still the caller's"),
              "a function starts with `cfp` and `lra`");
  addNote(problem, call.entry, "`cfp` belongs before this");
  return problem;
}

// The machine explains an empty stack by itself, unless a function is taking down its frame.
Finding Checks::checkUnderflow() const {
  const bool takesFrameDown = step_.op == Op::Pop || step_.op == Op::Sfp;
  if (calls().depth() == 0 || !takesFrameDown) return std::nullopt;
  Problem problem = finding(
      Code::UnbalancedStack,
      concat(who(), " pops more words than its caller passed: ", mnemonic(),
             " finds the stack empty"),
      "the caller must push `lfp` as the control link, then the arguments, then the access link");
  addNote(problem, calls().current().site, "the call was made here");
  return problem;
}

// A link may be dropped once it has been loaded, or while a register still holds it.
Finding Checks::checkDrop() const {
  const TrackedWord top = onStack(0);
  const ShadowCall& call = calls().current();
  if (!top.origin.is(Origin::Unread)) return std::nullopt;
  if (top.origin.role() == Role::ReturnAddress && tracker.ra().serial() != call.serial) {
    return blame(top, Code::UnbalancedStack, concat(who(), " drops its own return address"),
                 "after one `pop` for each local, `sra` must take it: there is one `pop` too many, "
                 "or `sra` is missing");
  }
  if (top.origin.role() == Role::ControlLink && !call.mayReturnWith(registers().fp)) {
    return blame(top, Code::UnbalancedStack,
                 concat(who(), " drops its own control link, without restoring `fp` from it"),
                 "`sfp` must take the control link, after one `pop` for the access link and one "
                 "for each word of the arguments; and the caller must push all of those");
  }
  return std::nullopt;
}

// A register may hold anything until it is used. Only on the way to a return is its use certain.
bool Checks::isReturning() const {
  return calls().depth() > 0 && code().preparesReturn(registers().ip);
}

Finding Checks::checkRestoreRa() const {
  const TrackedWord top = onStack(0);
  const ShadowCall& call = calls().current();
  if (top.is(Kind::Return) || top.is(Kind::Unset) || !isReturning()) return std::nullopt;
  const bool isCall = call.savedRa == noAddress || !code().preparesFrameReturn(registers().ip);
  if (top.is(Kind::Label) && isCall) return std::nullopt;

  if (call.savedRa == noAddress) {
    return blame(
        top, Code::WrongReturnAddress,
        concat("`sra` uses ", describe(top), " as a return address: ", who(), " never saved one"),
        "a function starts with `cfp` and `lra`");
  }
  const Origin saved = tracker.originAt(call.savedRa);
  if (saved.kind() == Kind::Return && call.savedRa > top.address) {
    return tooManyWords(
        call.savedRa - top.address, "a local or a temporary was not popped",
        "before `sra`, save the result with `stm` (or `srv`) and pop each word "
        "of each local; each expression must leave one word, and a statement must leave no word");
  }
  Problem problem = blame(top, Code::UnbalancedStack,
                          concat(who(),
                                 " returns with too few words on the stack: its return address is "
                                 "gone, and `sra` finds ",
                                 describe(top)),
                          "the body left no result, or more locals were popped than were pushed");
  if (saved.kind() == Kind::Popped)
    addNote(problem, saved.writtenAt(), "this took the return address");
  return problem;
}

Finding Checks::checkRestoreFp() const {
  if (!isReturning()) return std::nullopt;
  const TrackedWord top = onStack(0);
  const ShadowCall& call = calls().current();
  const bool isStackAddress =
      top.is(Kind::Frame) ||
      (top.is(Kind::Number) && top.value >= registers().sp && top.value <= machine.memoryWords());
  const bool linkIsDeeper = call.linkIsCertain && !call.restoredFp &&
                            call.controlLink > top.address &&
                            tracker.originAt(call.controlLink).role() == Role::ControlLink;
  // Without arguments, the two links lie side by side and are often equal. Code written by hand
  // may pass only one, and the word above it is then the control link of a call yet to be made.
  const bool mayBeOnlyLink = top.address == call.sp && call.mayReturnWith(top.value) &&
                             top.origin.is(Origin::Unread) && !tracker.passesAccessLinks();
  if (linkIsDeeper && (!isStackAddress || (top.address >= call.sp && !mayBeOnlyLink))) {
    const Origin saved = tracker.originAt(call.savedRa);
    const bool skippedSra =
        saved.kind() == Kind::Return ||
        (saved.kind() == Kind::Popped && code().holds(saved.writtenAt(), Op::Pop));
    Problem problem = tooManyWords(
        call.controlLink - top.address,
        skippedSra ? "`sra` did not take its return address"
                   : "a parameter or the access link was not popped",
        "between `sra` and `sfp` there must be one `pop` for the access link and one for each word "
        "of the arguments (two for a function), and the caller must push `lfp` and then just "
        "those");
    addNote(problem, tracker.originAt(call.controlLink).writtenAt(),
            "`sfp` should find this control link");
    return problem;
  }
  if (isStackAddress) return std::nullopt;
  Problem problem = blame(
      top, Code::WrongFramePointer, concat("`sfp` uses ", describe(top), " as a control link"),
      "the caller must push `lfp` before the arguments, and the function must pop just "
      "the words that came after it");
  if (call.controlLink == noAddress)
    addNote(problem, call.site, "this call seems to pass no control link");
  return problem;
}

Finding Checks::checkJump() const {
  const TrackedWord target = onStack(0);
  const ShadowCall& call = calls().current();
  if (target.is(Kind::Return) || target.is(Kind::Unset)) return checkReturn(target);
  if (tracker.callEndedBy(target) > 0 && target.is(Kind::Label)) return checkReturn(target);

  // Code written by hand may give an address as a number.
  const bool isWrittenOut =
      code().isPushedNumber(target.origin.madeAt()) && target.origin.madeAt() == tracker.previous();
  if ((target.is(Kind::Label) || isWrittenOut) && machine.image().isJumpTarget(target.value)) {
    return checkReceiver(target);
  }
  if (calls().depth() > 0 && call.restoredFp && code().holds(call.entry, Op::Cfp)) {
    return blame(target, Code::WrongReturnAddress,
                 concat(who(), " returns to ", describe(target), ", not to its caller"),
                 "a function ends with `lra` and `js`, after it has pushed its result");
  }
  return jumpToNonCode(target);
}

Finding Checks::checkReceiver(const TrackedWord& method) const {
  const bool needsOne = method.origin.is(Origin::FromTable) && tracker.passesReceivers() &&
                        code().needsFrame(method.value);
  const TrackedWord link = onStack(1);
  if (!needsOne || link.origin.isOnHeap()) return std::nullopt;
  return blame(link, Code::WrongReceiver,
               concat("the method `", code().nameOf(method.value), "` is called with ",
                      describe(link), " in place of its object"),
               "the object is needed twice, as the access link and to find the dispatch table: "
               "duplicate it with `stm`, `ltm` and `ltm` (or `copy`)");
}

Problem Checks::jumpToNonCode(const TrackedWord& target) const {
  const TrackedWord under = onStack(1);
  const bool isOneOff = under.is(Kind::Label) && machine.image().isInstruction(under.value);
  const auto block = target.is(Kind::Heap) ? manualBlockAt(target.value) : std::nullopt;
  const char* help =
      "the offset of the function or method may be wrong, or the access link that it is added to";
  if (isOneOff) {
    help =
        "the call reads the function as two words, its frame and then its code, but the code "
        "is where the frame should be: a declaration must push `lfp` and then the label, "
        "and take two offsets";
  } else if (target.is(Kind::Label) || (block && block->kind == ManualBlock::Kind::Table)) {
    help =
        "the method's address has to be loaded from the table, with `lw` on the heap and `lc` in "
        "the code";
  }
  Problem problem =
      blame(target, Code::JumpToNonCode,
            concat("`js` jumps to ", describe(target), ", which is not the address of code"), help);
  if (isOneOff) {
    addNote(problem, under.origin.madeAt(), "this code address is in the place of the access link");
  }
  return problem;
}

Finding Checks::checkReturn(const TrackedWord& target) const {
  const int32_t depth = calls().depth();
  const ShadowCall& call = calls().current();
  const int32_t ended = tracker.callEndedBy(target);
  const bool hasFrame = calls().frameOf(depth) != nullptr;
  if (ended == 0 || (ended < depth && hasFrame) || target.value != calls()[ended].returnAddress()) {
    Problem problem = finding(
        Code::WrongReturnAddress,
        depth == 0
            ? "`js` returns, but no call is waiting for it"
            : concat(
                  who(),
                  " returns to the wrong place: this is not the address that it was called from"),
        "every `js` overwrites `ra`, so a function must save it with `lra` and restore it with "
        "`sra`");
    addNote(problem, target.origin.madeAt(), "this left the address in `ra`");
    addNote(problem, call.site, "it should return to just after this");
    return problem;
  }
  if (!hasFrame) return std::nullopt;

  if (!call.mayReturnWith(registers().fp) && !code().callerRestoresFp(target.value)) {
    const TrackedWord link = at(call.controlLink);
    const bool isLeft = link.origin.role() == Role::ControlLink;
    Problem problem = finding(Code::FrameNotRestored,
                              concat(who(), " returns without restoring `fp`",
                                     isLeft ? ": its control link is still on the stack"
                                            : concat(": it is ", registers().fp,
                                                     ", but the caller's is ", call.callerFp)),
                              isLeft ? "after popping the access link and the arguments, a "
                                       "function or method must pop the control link with `sfp`"
                                     : "the caller must push `lfp` before the arguments, and `sfp` "
                                       "must take just that word");
    addNote(problem, isLeft ? link.origin.writtenAt() : call.site,
            isLeft ? "the caller saved `fp` here" : "the call was made here");
    return problem;
  }
  return checkResult();
}

// A function that has popped its control link leaves its result in that place, or nothing.
Finding Checks::checkResult() const {
  const ShadowCall& call = calls().current();
  if (!call.linkIsCertain || !call.restoredFp) return std::nullopt;
  const Word results = call.controlLink + 1 - stackTop();
  if (results > 1) {
    return blame(onStack(1), Code::UnbalancedStack,
                 concat(who(), " returns with ", wordCount(results - 1), " too many on the stack"),
                 "after `sfp`, a function pushes only its result");
  }
  if (results < 0) {
    return finding(Code::UnbalancedStack,
                   concat(who(), " returns with ", wordCount(-results),
                          " too few on the stack: it popped words of its caller"),
                   "the control link is the last word that a function may pop");
  }
  const bool isPutAway =
      tracker.rv().is(Origin::Unread) && code().startsEpilogue(tracker.rv().writtenAt());
  if (results == 0 && isPutAway && !code().callersReadRv()) {
    Problem problem = finding(
        Code::UnbalancedStack,
        concat(who(), " returns with one word too few on the stack: its result was not pushed"),
        "after `sfp`, push the result again with `ltm` (or `lrv`)");
    addNote(problem, tracker.rv().writtenAt(), "the result was saved here");
    return problem;
  }
  return std::nullopt;
}

}  // namespace fool::sanitizer
