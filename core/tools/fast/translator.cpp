// Runs instructions on a symbolic state, and writes an operation only for what cannot be known yet.
// So `lfp; push 1; add; lw` becomes an operand, a branch on a constant disappears together with the
// boolean that fed it, and a call to a known address carries on into the function.

#include "tools/fast/translator.h"

#include <algorithm>
#include <utility>

#include "machine/counting.h"
#include "tools/fast/selection.h"
#include "tools/fast/trace_builder.h"

namespace fool {
namespace {

// A trace that is this long ends at the next call or turn of a loop.
constexpr int enoughTraceSteps = 200;
// A block that holds this much takes no more branches in.
constexpr int enoughBlockSteps = 6000;
constexpr Word maxFieldsInTrace = 60;
constexpr Word maxCellsMoved = 16;

class Translator {
 public:
  Translator(const CodeCache& cache, TranslatedBlock& block, SymbolicState state, Word stackWords,
             bool mayGuess)
      : cache_(cache),
        image_(cache.image()),
        block_(block),
        state_(std::move(state)),
        trace_(block, state_),
        stackWords_(std::min(stackWords, slots::limit)),
        mayGuess_(mayGuess) {}

  const Operation* run() {
    Outcome outcome = Outcome::Done;
    while (outcome == Outcome::Done && !mustEnd()) outcome = translateNext();
    switch (outcome) {
      case Outcome::Done:
      case Outcome::Postponed: trace_.endWithJump(false); break;
      case Outcome::Js: trace_.endWithJump(true); break;
      case Outcome::Guess: trace_.endWithGuess(); break;
      case Outcome::Step: trace_.endWithStep(); break;
    }
    return trace_.finish();
  }

 private:
  using Kind = Operation::Kind;

  // Unless it is done, an instruction leaves the state as it was, and ends the trace.
  enum class Outcome : uint8_t {
    Done,
    Postponed,  // to a block that starts with it
    Js,         // a jump to an address that is not known
    Guess,      // until a word of the stack can be seen
    Step,       // it is for the stepping engine
  };

  bool blockIsFull() const { return block_.translatedSteps > enoughBlockSteps; }

  bool mustEnd() const {
    if (!image_.isInstruction(state_.ip) || cache_.isBreakpoint(state_.ip)) return true;
    if (state_.steps + 1 >= maxBlockSteps || !state_.hasRoom()) return true;
    // Any other loop is better off with a block of its own.
    if (state_.arrival == Arrival::Loop && state_.ip != block_.address) return true;
    const bool isLong = state_.steps >= enoughTraceSteps || blockIsFull();
    return state_.arrival != Arrival::Plain && isLong;
  }

  Outcome translateNext() {
    const Op op = static_cast<Op>(image_.code[state_.ip]);
    const int end = state_.top + infoOf(op).pops;
    if (!reaches(end)) return Outcome::Step;
    if (image_.flavour == Flavour::Pgdp) {
      // After a return, the next block will know where the frame is.
      if (!knowsFrame()) return state_.steps > 0 ? Outcome::Postponed : Outcome::Step;
      if (!frameReaches(end)) return Outcome::Step;
    }
    next_ = state_.ip + infoOf(op).size();
    const Outcome outcome = translateOp(op, image_.code[next_ - 1]);
    if (outcome != Outcome::Done) return outcome;
    if (image_.laysObject(state_.ip)) trace_.add(Kind::CountObject);
    advance(state_, op, next_);
    ++block_.translatedSteps;
    return outcome;
  }

  // Notes that the instruction at `ip` has run.
  static void advance(SymbolicState& state, Op op, Word next) {
    const bool isCall = op == Op::Js || op == Op::CellCall || op == Op::CellReturn;
    state.arrival = isCall ? Arrival::Call : next <= state.ip ? Arrival::Loop : Arrival::Plain;
    state.ip = next;
    ++state.steps;
  }

  // Whether the block can count on the stack's words up to the slot `end`.
  bool reaches(int end) {
    if (end > stackWords_) return false;
    block_.reach = std::max(block_.reach, end);
    return true;
  }

  Outcome translateOp(Op op, Word operand) {
    SymbolicState& s = state_;
    switch (op) {
      case Op::Push: s.push(Value::constant(operand)); break;
      case Op::Pop: s.pop(); break;
      case Op::Copy: s.push(s.peek(0)); break;
      case Op::Swap: swap(); break;
      case Op::Lra: s.push(s.ra); break;
      case Op::Sra: s.ra = s.pop(); break;
      case Op::Lrv: s.push(s.rv); break;
      case Op::Srv: s.rv = s.pop(); break;
      case Op::Lfp: s.push(s.fp); break;
      case Op::Sfp: s.fp = s.pop(); break;
      case Op::Cfp: s.fp = {slots::sp, s.top}; break;
      case Op::Lhp: give(trace_.add(Kind::GetHp), 0); break;
      case Op::Shp:
        guarded(Kind::SetHp, s.peek(0));
        drop(1);
        break;

      case Op::Add: add(); break;
      case Op::Sub: subtract(); break;
      case Op::Mult: multiply(); break;
      case Op::Div: computeOnce(Kind::Div, s.peek(1), s.peek(0)); break;
      case Op::Mod: computeOnce(Kind::Mod, s.peek(1), s.peek(0)); break;
      case Op::BitAnd: give(trace_.add(Kind::And, s.peek(1), s.peek(0)), 2); break;
      case Op::BitOr: give(trace_.add(Kind::Or, s.peek(1), s.peek(0)), 2); break;

      case Op::B: return goTo(operand);
      case Op::Beq:
      case Op::Bleq:
      case Op::Blt: return branch(op, operand);
      case Op::Js: return jumpToTop();

      case Op::Lw: load(); break;
      case Op::Sw: store(); break;
      case Op::Lc: return loadCode();
      case Op::Aload:
        if (s.peek(1).number != 0) return Outcome::Step;
        loadOnce(Kind::LoadElement, s.peek(1), s.peek(0), 2);
        break;
      case Op::Astore:
        if (s.peek(2).number != 0) return Outcome::Step;
        changeMemory(guarded(Kind::StoreElement, s.peek(2), s.peek(1), s.peek(0)));
        drop(3);
        break;

      case Op::CellLoad:
      case Op::CellStore: return accessCell(op, operand);
      case Op::CellCall: return callWithCells(operand);
      case Op::CellReturn: return returnFromCells(operand);

      case Op::New: return newObject();
      case Op::Alloc:
        if (!layoutOf(image_, operand)) return Outcome::Step;
        give(changeMemory(guarded(Kind::Alloc, Value::constant(operand),
                                  Value::constant(image_.code[operand - 1]))),
             0);
        break;
      case Op::Array: newArray(BlockKind::Array); break;
      case Op::RefArray: newArray(BlockKind::RefArray); break;
      case Op::GcArray: newArray(BlockKind::CollectedArray); break;
      case Op::GcRefArray: newArray(BlockKind::CollectedRefArray); break;
      case Op::Hoff: checkObject(); break;
      case Op::Retain: changeCount(Kind::Retain, 0); break;
      case Op::Release: changeCount(Kind::Release, 1); break;

      case Op::Print: print(); break;
      case Op::Read:
      case Op::Halt: return Outcome::Step;
    }
    return Outcome::Done;
  }

  // An operation that leaves the instruction to the stepping engine if it has a doubt.
  Operation& guarded(Kind kind, Value a, Value b = {}, Value c = {}, Word number = 0) {
    Operation& operation = trace_.add(kind, a, b, c, Value::constant(number));
    trace_.addExit(Exit::Reason::Step);
    return operation;
  }

  void drop(int words) {
    for (int i = 0; i < words; ++i) state_.pop();
  }

  void replace(int words, Value result) {
    drop(words);
    state_.push(result);
  }

  Value resultIn(int slot, Operation& operation) {
    operation.a.to = slotInBytes(slot);
    state_.lastResult = slot;
    return {slot};
  }

  // Replaces the top words by the operation's result.
  Value give(Operation& operation, int words) {
    drop(words);
    const Value result = resultIn(state_.claimNextPushed(), operation);
    state_.push(result);
    return result;
  }

  // Replaces the top two words by the result of the operation, plus `more`.
  void computeOnce(Kind kind, Value a, Value b, Word more = 0) {
    if (const auto known = state_.recall(kind, a, b)) return replace(2, known->plus(more));
    const bool mayFault =
        (kind == Kind::Div || kind == Kind::Mod) && (!b.isConstant() || b.number == 0);
    const Value result = give(mayFault ? guarded(kind, a, b) : trace_.add(kind, a, b), 2);
    state_.remember({kind, a, b, result});
    replace(1, result.plus(more));
  }

  void swap() {
    const Value b = state_.pop();
    const Value a = state_.pop();
    state_.push(b);
    state_.push(a);
  }

  void add() {
    const Value a = state_.peek(1);
    const Value b = state_.peek(0);
    if (b.isConstant()) return replace(2, a.plus(b.number));
    if (a.isConstant()) return replace(2, b.plus(a.number));
    // The numbers are left out, so that more sums are seen to be the same.
    computeOnce(Kind::Add, {a.slot}, {b.slot}, wrappingAdd(a.number, b.number));
  }

  void subtract() {
    const Value a = state_.peek(1);
    const Value b = state_.peek(0);
    if (b.isConstant()) return replace(2, a.plus(wrappingSub(0, b.number)));
    computeOnce(Kind::Sub, {a.slot}, {b.slot}, wrappingSub(a.number, b.number));
  }

  void multiply() {
    const Value a = state_.peek(1);
    const Value b = state_.peek(0);
    if (a.isConstant() && b.isConstant()) {
      return replace(2, Value::constant(wrappingMult(a.number, b.number)));
    }
    computeOnce(Kind::Mult, a, b);
  }

  Outcome goTo(Word target) {
    if (!image_.isJumpTarget(target)) return Outcome::Step;
    next_ = target;
    return Outcome::Done;
  }

  Outcome branch(Op op, Word target) {
    if (!image_.isJumpTarget(target)) return Outcome::Step;
    const Value a = state_.peek(1);
    const Value b = state_.peek(0);
    if (a.isConstant() && b.isConstant()) {
      const bool taken = (op != Op::Blt && a == b) || (op != Op::Beq && a.number < b.number);
      if (taken) next_ = target;
      drop(2);
      return Outcome::Done;
    }
    if (blockIsFull() && state_.steps > 0) return Outcome::Postponed;

    drop(2);
    Word other = target;
    if (isLikelyTaken(target)) {
      trace_.add(op == Op::Beq   ? Kind::IfNotEqual
                 : op == Op::Blt ? Kind::IfAtMost
                                 : Kind::IfLess,
                 b, a);
      std::swap(other, next_);
    } else {
      trace_.add(op == Op::Beq   ? Kind::IfEqual
                 : op == Op::Blt ? Kind::IfLess
                                 : Kind::IfAtMost,
                 a, b);
    }
    advance(trace_.addExit(Exit::Reason::Branch).state, op, other);
    return Outcome::Done;
  }

  // A branch back closes a loop. One over a single `b` leads into the body of a loop or an `if`.
  bool isLikelyTaken(Word target) const {
    return target <= state_.ip || (target == next_ + infoOf(Op::B).size() &&
                                   image_.code[next_] == static_cast<Word>(Op::B));
  }

  Outcome guess(int slot) {
    state_.guessed = slot;
    return Outcome::Guess;
  }

  Outcome jumpToTop() {
    const Value target = state_.known(state_.peek(0));
    if (!target.isConstant()) {
      // A function returns to too many places for guessing to pay.
      return mayGuess_ && target != state_.ra ? guess(state_.top) : Outcome::Js;
    }
    if (goTo(target.number) == Outcome::Step) return Outcome::Step;
    drop(1);
    state_.ra = Value::constant(state_.ip + 1);
    return Outcome::Done;
  }

  // Guessing the dispatch table also settles the `js` that follows.
  Outcome loadCode() {
    const Value address = state_.known(state_.peek(0));
    if (address.isConstant()) {
      if (!isBelow(address.number, image_.size())) return Outcome::Step;
      replace(1, Value::constant(image_.code[address.number]));
      return Outcome::Done;
    }
    if (mayGuess_) return guess(state_.top);
    give(guarded(Kind::LoadCode, address), 1);
    return Outcome::Done;
  }

  // Whether this is the address of a slot on the stack.
  bool isSlotAddress(Value address) {
    return address.slot == slots::sp && address.number >= state_.top &&
           address.number < slots::limit && reaches(address.number + 1);
  }

  void load() {
    const Value address = state_.peek(0);
    if (isSlotAddress(address)) return replace(1, state_.read(address.number));
    loadOnce(Kind::Load, address, {}, 1);
  }

  // Static chains and fields tend to be read again and again.
  void loadOnce(Kind kind, Value a, Value b, int words) {
    if (const auto known = state_.recall(kind, a, b)) return replace(words, *known);
    const int lowest = kind == Kind::Load ? state_.lowestLoadable() : slots::limit;
    const Value result = give(guarded(kind, a, b, {}, lowest), words);
    // The address may have been that of its own slot, which the result has now replaced.
    if (state_.top < lowest) state_.remember({kind, a, b, result, lowest});
  }

  void store() {
    const Value address = state_.peek(0);
    if (isSlotAddress(address)) {
      state_.write(address.number, state_.peek(1));
    } else {
      // It may hit a slot that arithmetic has read.
      for (const Kind kind : {Kind::Add, Kind::Sub, Kind::Mult, Kind::Div, Kind::Mod})
        state_.forget(kind);
      changeMemory(guarded(Kind::Store, address, state_.peek(1), {}, state_.lowestStorable()));
    }
    drop(2);
  }

  // Leaves the instruction to the stepping engine if a < b. False if that is sure.
  bool ensureNotLess(Value a, Value b) {
    if (a.isConstant() && b.isConstant()) return a.number >= b.number;
    if (!state_.recall(Kind::IfLess, a, b)) {
      guarded(Kind::IfLess, a, b);
      state_.remember({Kind::IfLess, a, b});
    }
    return true;
  }

  bool knowsFrame() const {
    return state_.fp.slot == slots::sp &&
           isBelow(wrappingAdd(state_.fp.number, slots::limit), 2 * slots::limit);
  }

  // Whether the frame of cells can be counted on to have the slots up to `end`.
  bool frameReaches(int end) {
    if (!knowsFrame() || !reaches(end)) return false;
    const Word arguments = end - state_.fp.number;
    // Translated code leaves `rv` to its calls, so there it is never negative.
    if (arguments <= 0 && image_.flavour == Flavour::Pgdp) return true;
    return ensureNotLess(state_.rv, Value::constant(arguments));
  }

  Outcome accessCell(Op op, Word cell) {
    if (!knowsFrame() || cell < -slots::limit || cell > slots::limit) return Outcome::Step;
    const int slot = state_.fp.number - cell;
    if (slot < state_.top + infoOf(op).pops || !frameReaches(slot + 1)) return Outcome::Step;
    if (op == Op::CellLoad) {
      state_.push(state_.read(slot));
    } else {
      state_.write(slot, state_.pop());
    }
    return Outcome::Done;
  }

  Outcome goToSlot(int slot) {
    const Value target = state_.known(state_.read(slot));
    if (target.isConstant()) return goTo(target.number);
    return mayGuess_ ? guess(slot) : Outcome::Step;
  }

  Outcome callWithCells(Word arguments) {
    SymbolicState& s = state_;
    if (!isBelow(arguments, maxCellsMoved) || !frameReaches(s.top + 1 + arguments)) {
      return Outcome::Step;
    }
    if (!s.hasRoom(arguments + cellLinks)) return s.steps > 0 ? Outcome::Postponed : Outcome::Step;
    const Value returnAddress = Value::constant(next_);
    if (const Outcome outcome = goToSlot(s.top); outcome != Outcome::Done) return outcome;
    drop(1);
    Value values[maxCellsMoved];
    for (Word i = 0; i < arguments; ++i) values[i] = s.pop();
    for (const Value link : {s.fp, s.rv, returnAddress}) s.push(link);
    for (Word i = arguments; i-- > 0;) s.push(values[i]);
    s.fp = {slots::sp, s.top};
    s.rv = Value::constant(arguments);
    s.ra = returnAddress;
    return Outcome::Done;
  }

  Outcome returnFromCells(Word cells) {
    SymbolicState& s = state_;
    if (!isBelow(cells, slots::limit)) return Outcome::Step;
    const int links = s.top + 1 + cells;
    if (!reaches(links + cellLinks) || !frameReaches(links) ||
        !ensureNotLess(Value::constant(links - s.fp.number), s.rv)) {
      return Outcome::Step;
    }
    if (const Outcome outcome = goToSlot(links); outcome != Outcome::Done) return outcome;
    const Value result = s.peek(0);
    drop(cells + 2);
    s.rv = s.pop();
    s.fp = s.pop();
    s.push(result);
    return Outcome::Done;
  }

  Operation& changeMemory(Operation& operation) {
    state_.forget(Kind::Load);
    state_.forget(Kind::LoadElement);
    return operation;
  }

  Outcome newObject() {
    const Value count = state_.peek(1);
    const Word fields = count.number;
    if (!count.isConstant() || !isBelow(fields, maxFieldsInTrace) ||
        !reaches(state_.top + 2 + fields)) {
      return Outcome::Step;
    }
    const auto field = [&](Word number) {
      if (number > fields) return Value();
      return state_.peek(image_.flavour == Flavour::Svm18 ? 1 + number : 2 + fields - number);
    };
    Operation& operation =
        changeMemory(guarded(Kind::New, state_.peek(0), field(1), field(2), fields + 1));
    const Value object = resultIn(state_.claimScratch(), operation);
    for (Word number = 3; number <= fields; ++number) {
      trace_.add(Kind::Initialise, object.plus(number), field(number));
    }
    replace(2 + fields, object);
    state_.remember({Kind::CheckObject, object});
    return Outcome::Done;
  }

  void newArray(BlockKind kind) {
    const Value element = Value::constant(holdsReferences(kind) ? image_.null() : 0);
    Operation& operation =
        guarded(Kind::Array, state_.peek(0), element, {}, static_cast<Word>(kind));
    give(changeMemory(operation), 1);
  }

  void checkObject() {
    const Value object = state_.peek(0);
    if (state_.recall(Kind::CheckObject, object, {})) return;
    guarded(Kind::CheckObject, object);
    state_.remember({Kind::CheckObject, object});
  }

  void changeCount(Kind kind, int popped) {
    if (state_.peek(0) != Value::constant(image_.null())) {
      guarded(kind, state_.peek(0));
      if (kind == Kind::Release) state_.forget(Kind::CheckObject);
    }
    drop(popped);
  }

  void print() {
    trace_.add(Kind::Print, state_.peek(0)).steps = static_cast<int16_t>(state_.steps + 1);
    if (image_.flavour == Flavour::Svm18) drop(1);
  }

  const CodeCache& cache_;
  const Image& image_;
  TranslatedBlock& block_;
  SymbolicState state_;
  TraceBuilder trace_;
  Word stackWords_;
  bool mayGuess_;
  Word next_ = 0;  // the address that the instruction being translated goes on to
};

}  // namespace

const Operation* translate(const CodeCache& cache, TranslatedBlock& block, SymbolicState state,
                           Word stackWords, bool mayGuess) {
  return Translator(cache, block, std::move(state), stackWords, mayGuess).run();
}

}  // namespace fool
