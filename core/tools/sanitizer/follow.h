#pragma once

// How the tracker follows the common instructions. It is in a header so that a loop which knows the
// instruction gets just that case, in line. tracker.cpp has the other instructions.

#include <algorithm>
#include <utility>

#include "tools/sanitizer/tracker.h"

namespace fool::sanitizer {

FOOL_INLINE inline Origin Tracker::make(Kind kind, Word base, Serial serial) const {
  return Origin(kind, previous_, base, serial);
}

FOOL_INLINE inline void Tracker::write(Origin& word, Origin origin) const {
  origin.setRole(Role::Temporary);
  origin.set(Origin::Unread);
  origin.setWrittenAt(previous_);
  word = origin;
}

FOOL_INLINE inline void Tracker::push(Origin origin) {
  deepest_ = std::min(deepest_, --sp_);
  memory_.makeRoomFor(sp_);
  write(top(), origin);
}

FOOL_INLINE inline Origin Tracker::pop() {
  Origin& word = memory_.onStack(sp_++);
  const Origin origin = word;
  Origin popped(Kind::Popped, origin.writtenAt());
  popped.setWrittenAt(previous_);
  word = popped;
  return origin;
}

// An address plus or minus a number still belongs to the same frame, object or table.
FOOL_INLINE inline void Tracker::followSum(Op op, const Step& step, const Machine& machine) {
  const Origin b = pop();
  Origin& a = top();
  if (a.isAddress() ? b.isAddress() : !b.isAddress() || op == Op::Sub) {
    const Word null = machine.image().null();
    Origin sum = make(Kind::Number);
    if ((step.a == null || step.b == null) && !a.isAddress() && !b.isAddress()) {
      sum.set(Origin::NullBased,
              a.is(Origin::Loaded)
                  ? step.a == null && !b.is(Origin::Loaded) && code_->isPushedNumber(b.madeAt())
                  : step.b == null && b.is(Origin::Loaded) && code_->isPushedNumber(a.madeAt()));
    }
    return write(a, sum);
  }
  write(a, a.isAddress() ? a : b);

  // Some compilers advance `hp` first, and then work out the new object's address from it.
  if (a.kind() != Kind::Heap || a.is(Origin::Loaded) || a.base() != hp_ ||
      machine.load(sp_) != hp_ - 1)
    return;
  if (!code_->holds(previous_ + 1, Op::Lw) && !code_->holds(previous_ + 1, Op::Sw)) {
    anchor(hp_ - 1, Anchor::Taken::AfterAdvance);
  }
}

FOOL_INLINE inline void Tracker::noteVariable(Word address, const Origin& pointer) {
  if (pointer.kind() != Kind::Frame) return;
  if (const ShadowFrame* frame = calls_.findFrame(pointer.serial())) {
    Word& lowest = calls_[frame->depth].lowestVariable;
    lowest = std::min(lowest, address);
  }
}

FOOL_INLINE inline void Tracker::followLoad(Word address, const Machine& machine) {
  noteVariable(address, top());
  Origin* const source = memory_.find(address);
  const bool hasValue = source != nullptr && source->hasValue();
  Origin word = hasValue ? *source : make(Kind::Number);  // as an element of a new array is
  if (hasValue) source->set(Origin::Unread, false);
  word.set(Origin::Loaded);
  word.set(Origin::NullBased, false);
  word.set(Origin::FromTable, word.kind() == Kind::Label && address < hp_);
  // An address that was kept in a variable is the base for the offsets that come next.
  if (word.kind() == Kind::Heap) word.setOwner(machine.load(sp_), word.serial());
  write(top(), word);
}

FOOL_INLINE inline void Tracker::followSaveRa() {
  push(ra_);
  ra_.set(Origin::Unread, false);
  ShadowCall& call = calls_.current();
  if (call.savedRa != noAddress || ra_.kind() != Kind::Return || ra_.serial() != call.serial)
    return;
  call.savedRa = sp_;
  if (code_->holds(previous_ - 1, Op::Cfp)) top().setRole(Role::ReturnAddress);
}

template <Op op>
FOOL_INLINE inline void Tracker::followAlone(const Step step, const Machine& machine) {
  previous_ = step.ip;
  hasJumped_ = false;
  switch (op) {
    case Op::Push:
      push(code_->pushesLabel(step.ip) ? make(Kind::Label, machine.image().code[step.ip + 1])
                                       : make(Kind::Number));
      break;
    case Op::Pop: pop(); break;
    case Op::Copy: push(top()); break;
    case Op::Swap: std::swap(top(), memory_.onStack(sp_ + 1)); break;
    case Op::Add:
    case Op::Sub: followSum(op, step, machine); break;
    case Op::Mult:
    case Op::Div:
    case Op::Mod:
    case Op::BitAnd:
    case Op::BitOr:
      pop();
      write(top(), make(Kind::Number));
      break;

    case Op::B: hasJumped_ = true; break;
    case Op::Beq:
    case Op::Bleq:
    case Op::Blt:
      pop();
      pop();
      hasJumped_ = machine.registers().ip != step.ip + infoOf(op).size();
      break;
    case Op::Js: followJump(Step(step), machine); break;

    case Op::Lra: followSaveRa(); break;
    case Op::Sra:
      ra_ = pop();
      ra_.set(Origin::Unread);
      break;
    case Op::Lrv:
      push(rv_);
      rv_.set(Origin::Unread, false);
      break;
    case Op::Srv:
      rv_ = pop();
      rv_.set(Origin::Unread);
      rv_.setWrittenAt(step.ip);
      break;
    case Op::Lfp:
      push(fp_.kind() == Kind::Frame ? make(Kind::Frame, step.fp, fp_.serial()) : fp_);
      break;
    case Op::Sfp: followRestoreFp(step.b); break;
    case Op::Cfp: fp_ = make(Kind::Frame, sp_, calls_.makeFrame(sp_)); break;
    case Op::Lhp: {
      Origin pointer = make(Kind::Heap, step.hp);
      pointer.set(Origin::AfterStore, memory_.at(step.hp).hasValue());
      push(pointer);
      break;
    }

    case Op::Lw: followLoad(step.b, machine); break;
    case Op::Sw: {
      noteVariable(step.b, pop());
      const Origin stored = pop();
      write(memory_.edit(step.b), stored);
      break;
    }
    case Op::Hoff: break;
    default: followRare(Step(step), machine);
  }
}

}  // namespace fool::sanitizer
