// The sanitizer's loop. Nearly every step is plainly right, and a fast check shows it. Those are
// run and followed in line; any other gets Sanitizer::step, with all the checks. So a fast check
// may say no to a right step, but never yes to one that has a finding.

#include <algorithm>
#include <cstdlib>

#include "tools/sanitizer/follow.h"
#include "tools/sanitizer/sanitizer.h"

namespace fool {
namespace sanitizer {
namespace {

class FastCheck {
 public:
  FOOL_INLINE FastCheck(const Machine& machine, const Tracker& tracker, const Step& step)
      : machine_(machine),
        tracker_(tracker),
        calls_(tracker.calls()),
        step_(step),
        sp_(machine.registers().sp) {}

  // For a stack that holds the instruction's operands, and has room.
  template <Op op>
  FOOL_INLINE bool isRight() const {
    switch (op) {
      case Op::Push:
      case Op::Copy:
      case Op::Swap:
      case Op::B:
      case Op::Lra:
      case Op::Lrv:
      case Op::Srv:
      case Op::Lhp: return true;
      case Op::Cfp: return tracker_.hasJumped();
      case Op::Lfp: return calls_.hasFrame();
      case Op::Pop: return b().role() != Role::ReturnAddress && b().role() != Role::ControlLink;
      case Op::Sra: return b().kind() == Kind::Return;
      case Op::Sfp: return b().kind() == Kind::Frame && calls_.current().controlLink <= sp_;
      case Op::Js: return b().kind() == Kind::Return ? isRightReturn() : isRightCall();

      case Op::Add: return isNumber(a()) ? isOperand(b()) : isOperand(a()) && isNumber(b());
      case Op::Sub:
      case Op::Beq:
      case Op::Bleq:
      case Op::Blt: return isOperand(a()) && isOperand(b());
      case Op::Mult:
      case Op::Div:
      case Op::Mod: return isNumber(a()) && isNumber(b());

      case Op::Lw: return !b().isLink() && isRightLoad();
      case Op::Sw: return !a().isLink() && !b().isLink() && isRightStore();
      case Op::Shp: return !b().isLink() && isRightAdvance();
      case Op::Hoff: return !a().isLink() && !b().isLink() && isLiveObject(b());
      case Op::Lc: return !b().isLink() && isRightEntry();
      default: return false;
    }
  }

 private:
  FOOL_INLINE const Origin& a() const { return tracker_.onStack(sp_ + 1); }
  FOOL_INLINE const Origin& b() const { return tracker_.onStack(sp_); }
  FOOL_INLINE static bool isNumber(const Origin& word) {
    return word.kind() == Kind::Number && !word.isLink();
  }
  FOOL_INLINE static bool isOperand(const Origin& word) {
    return word.kind() != Kind::Unset && !word.isLink();
  }

  FOOL_INLINE bool isRightCall() const {
    return b().kind() == Kind::Label && tracker_.code().holds(step_.b, Op::Cfp) &&
           (!b().is(Origin::FromTable) || tracker_.originAt(sp_ + 1).isOnHeap());
  }

  FOOL_INLINE bool isRightReturn() const {
    const ShadowCall& call = calls_.current();
    if (calls_.depth() == 0 || step_.b != call.returnAddress() || step_.fp != call.callerFp)
      return false;
    const Word results = call.controlLink - sp_;
    return results == 1 || (results == 0 && !tracker_.rv().is(Origin::Unread));
  }

  FOOL_INLINE bool isRightLoad() const {
    const Word address = step_.b;
    if (b().kind() == Kind::Frame) return isInFrame(address, 1);
    if (b().kind() == Kind::Object) return isInObject(address);
    if (b().kind() == Kind::Heap) return isInBlock(address);
    // A global, by its written-out address.
    return b().kind() == Kind::Number && address > sp_ && address < machine_.memoryWords() &&
           tracker_.onStack(address).hasValue() && address != machine_.image().null();
  }

  FOOL_INLINE bool isRightStore() const {
    const Word address = step_.b;
    if (b().kind() == Kind::Frame)
      return isInFrame(address, 2) && !tracker_.onStack(address).isLink();
    if (b().kind() == Kind::Object) {
      return isInObject(address) && address != b().base() && !tracker_.originAt(address).isLink() &&
             tracker_.anchors().empty();
    }
    const bool lays = b().kind() == Kind::Heap && address == step_.hp && address == b().base();
    return lays && !tracker_.originAt(address).hasValue();
  }

  FOOL_INLINE bool isRightAdvance() const {
    if (b().kind() != Kind::Heap || b().base() != step_.hp) return false;
    const bool isKept =
        tracker_.originAt(sp_ + 1).kind() == Kind::Heap && machine_.load(sp_ + 1) == step_.hp;
    return isKept || tracker_.originAt(step_.hp).kind() != Kind::Heap;
  }

  FOOL_INLINE bool isRightEntry() const {
    return b().kind() == Kind::Label && tracker_.code().isEntryOf(b().base(), step_.b);
  }

  FOOL_INLINE bool isInFrame(Word address, Word operands) const {
    const ShadowFrame* const frame = calls_.findFrame(b().serial());
    if (frame == nullptr) return false;
    const ShadowCall& owner = calls_[frame->depth];
    const Word highest = owner.linkIsCertain ? owner.controlLink : machine_.memoryWords() - 1;
    const bool isAboveCallee = &owner == &calls_.current() || address >= (&owner)[1].sp;
    return address >= sp_ + operands && address <= highest && isAboveCallee &&
           tracker_.onStack(address).hasValue();
  }

  FOOL_INLINE bool isLiveObject(const Origin& reference) const {
    return reference.kind() == Kind::Object && machine_.heap().isLive(reference.base()) &&
           tracker_.originAt(reference.base()).serial() == reference.serial();
  }
  FOOL_INLINE bool isInObject(Word address) const {
    return isLiveObject(b()) &&
           isBelow(wrappingSub(address, b().base()), machine_.heap().blockAt(b().base()).size);
  }

  // Of an object or a table that was laid by hand: no other begins between the base and the word.
  FOOL_INLINE bool isInBlock(Word address) const {
    constexpr Word farthest = 64;
    const Word base = b().base();
    if (!isBelow(address, step_.hp) || !isBelow(base, step_.hp) ||
        std::abs(address - base) > farthest)
      return false;
    const Origin word = tracker_.originAt(address);
    if (!word.hasValue() || (address < base && word.kind() == Kind::Label)) return false;
    for (Word between = address; between != base; between += address < base ? 1 : -1) {
      if (tracker_.isAnchor(between)) return false;
    }
    return true;
  }

  const Machine& machine_;
  const Tracker& tracker_;
  const CallStack& calls_;
  const Step& step_;
  Word sp_;
};

}  // namespace
}  // namespace sanitizer

// False if it has left the instruction to step().
template <Op op>
FOOL_INLINE inline bool Sanitizer::stepQuickly(Machine& machine) {
  constexpr OpInfo info = infoOf(op);
  if (info.set == InstructionSet::Extension && op != Op::Blt && op != Op::Swap && op != Op::Mod)
    return false;
  const Registers& registers = machine.registers();
  if (info.pops > 0 && machine.memoryWords() - registers.sp < info.pops) return false;
  if (info.pushes > info.pops && registers.sp - 1 <= registers.hp) return false;

  const Word* const top = machine.memory().words() + registers.sp;
  const sanitizer::Step step{op,
                             registers.ip,
                             registers.fp,
                             registers.hp,
                             info.pops > 1 ? top[1] : 0,
                             info.pops > 0 ? top[0] : 0};
  if (!sanitizer::FastCheck(machine, tracker_, step).isRight<op>()) return false;
  if (!machine.stepAs<op>()) return false;
  if (op == Op::Shp) {
    tracker_.follow(sanitizer::Step(step), machine);
  } else {
    tracker_.followAlone<op>(step, machine);
  }
  return true;
}

FOOL_INLINE inline bool Sanitizer::tell(sanitizer::Watcher& watcher, const Machine& machine, Op op,
                                        Word address) {
  if (watcher.next_ == watcher.end_) watcher.makeRoom();
  const Word sp = machine.registers().sp;
  sanitizer::TraceEntry& entry = *watcher.next_++;
  entry.instruction = address;
  entry.top = sp < machine.memoryWords() ? machine.memory().words()[sp] : 0;
  entry.sp = sp;
  entry.step = static_cast<uint32_t>(machine.steps() - 1);
  const bool matters =
      op == Op::Js || op == Op::Print || op == Op::New || op == Op::Shp || op == Op::Sw;
  return !matters || watcher.notice(op);
}

void Sanitizer::run(Machine& machine, int64_t until, sanitizer::Watcher* watcher) {
  const uint8_t* const ops = tracker_.code().ordinaryOps();
  while (machine.steps() < until && machine.state() == Machine::State::Running) {
    const Word address = machine.registers().ip;
    const int64_t steps = machine.steps();
    step(machine);
    if (machine.steps() == steps) return;
    const auto stepped = static_cast<Op>(machine.image().code[address]);
    if (watcher != nullptr && !tell(*watcher, machine, stepped, address)) return;
    if (machine.state() != Machine::State::Running) return;

    const int64_t nextChores = (steps / choresPeriod + 1) * choresPeriod;
    for (int64_t left = std::min(until, nextChores) - machine.steps(); left > 0; --left) {
      const Word ip = machine.registers().ip;
      bool hasRun = false;
      switch (ops[ip]) {
#define FOOL_OP(name, ...)                   \
  case static_cast<uint8_t>(Op::name):       \
    hasRun = stepQuickly<Op::name>(machine); \
    break;
#include "machine/opcodes.def"
        default: break;
      }
      if (!hasRun) break;
      if (watcher != nullptr && !tell(*watcher, machine, static_cast<Op>(ops[ip]), ip)) return;
    }
    if (const std::optional<Problem>& fault = machine.fault()) return fail(machine, *fault);
  }
}

}  // namespace fool
