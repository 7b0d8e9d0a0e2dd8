#include "sanitizer/tracker.h"

#include <algorithm>
#include <utility>

namespace fool::sanitizer {

Step::Step(const Machine& machine)
    : before(machine.registers()),
      item(machine.image().items[machine.image().itemAt[before.ip]]),
      a(machine.load(before.sp + 1)),
      b(machine.load(before.sp)),
      third(machine.load(before.sp + 2)) {}

Tracker::Tracker(const Machine& machine)
    : code_(std::make_shared<const CodeMap>(machine.image())),
      calls_(machine.memoryWords()),
      sp_(machine.memoryWords()),
      deepest_(sp_) {}

void Tracker::follow(const Step& step, const Machine& machine) {
  const Registers& before = step.before;
  previous_ = before.ip;
  hp_ = machine.registers().hp;
  if (hp_ < before.hp || machine.heapCounts().freed > 0) hasReusedHeap_ = true;
  hasJumped_ = step.op() == Op::B || machine.registers().ip != step.next();

  switch (step.op()) {
    case Op::Push:
      push(step.item.label ? make(Kind::Label, machine.load(sp_ - 1)) : make(Kind::Number));
      break;
    case Op::Copy: push(memory_.at(sp_)); break;
    case Op::Swap: std::swap(memory_.edit(sp_), memory_.edit(sp_ + 1)); break;
    case Op::Add:
    case Op::Sub: followSum(step, machine); break;
    case Op::Mult:
    case Op::Div:
    case Op::Mod:
    case Op::BitAnd:
    case Op::BitOr:
      pop();
      write(sp_, make(Kind::Number));
      break;
    case Op::Read: push(make(Kind::Number)); break;

    case Op::Js: followJump(step, machine); break;
    case Op::Lra: followSaveRa(); break;
    case Op::Sra:
      ra_ = pop();
      ra_.unread = true;
      break;
    case Op::Lrv:
      push(rv_);
      rv_.unread = false;
      break;
    case Op::Srv:
      rv_ = pop();
      rv_.unread = true;
      rv_.writtenAt = before.ip;
      break;
    case Op::Lfp:
      push(fp_.kind == Kind::Frame ? make(Kind::Frame, before.fp, fp_.serial) : fp_);
      break;
    case Op::Sfp: followRestoreFp(step); break;
    case Op::Cfp: fp_ = make(Kind::Frame, sp_, calls_.makeFrame(sp_)); break;
    case Op::Lhp: {
      Origin pointer = make(Kind::Heap, before.hp);
      pointer.afterStore = memory_.at(before.hp).hasValue();
      push(pointer);
      break;
    }
    case Op::Shp: followHeapPointer(machine); break;

    case Op::Lw: followLoad(step.b, memory_.at(sp_), machine); break;
    case Op::Aload:
      pop();
      followLoad(wrappingAdd(step.a + 1, step.b), memory_.at(sp_), machine);
      break;
    case Op::Sw:
      noteVariable(step.b, pop());
      write(step.b, pop());
      break;
    case Op::Astore: write(wrappingAdd(step.third + 1, step.a), pop()); break;
    case Op::Lc: {
      const Image& image = machine.image();
      const bool isLabel = code_->holdsData(step.b) && image.items[image.itemAt[step.b]].label;
      Origin entry = make(isLabel ? Kind::Label : Kind::Number, machine.load(sp_));
      entry.loaded = true;
      entry.fromTable = isLabel;
      write(sp_, entry);
      break;
    }

    case Op::CellLoad: push(memory_.at(before.fp - machine.image().code[before.ip + 1])); break;
    case Op::CellStore: write(before.fp - machine.image().code[before.ip + 1], pop()); break;
    case Op::CellCall: followCellCall(machine.registers().rv); break;
    case Op::CellReturn: {
      const Origin result = pop();
      while (sp_ <= machine.registers().sp) pop();
      push(result);
      break;
    }

    case Op::New:
    case Op::GcArray:
    case Op::GcRefArray:
    case Op::Alloc:
    case Op::Array:
    case Op::RefArray: followAllocation(step, machine); break;

    // These only pop, if they touch the stack at all.
    case Op::Pop:
    case Op::Print:
    case Op::B:
    case Op::Beq:
    case Op::Bleq:
    case Op::Blt:
    case Op::Halt:
    case Op::Hoff:
    case Op::Retain:
    case Op::Release: break;
  }
  while (sp_ < machine.registers().sp) pop();
}

Origin Tracker::make(Kind kind, Word base, Serial serial) const {
  return {.kind = kind, .madeAt = previous_, .base = base, .serial = serial};
}

void Tracker::write(Word address, Origin origin) {
  origin.role = Role::Temporary;
  origin.unread = true;
  origin.writtenAt = previous_;
  memory_.edit(address) = origin;
}

void Tracker::push(const Origin& origin) {
  write(--sp_, origin);
  deepest_ = std::min(deepest_, sp_);
}

Origin Tracker::pop() {
  Origin& word = memory_.edit(sp_++);
  const Origin origin = word;
  word = {.kind = Kind::Popped, .madeAt = origin.writtenAt, .writtenAt = previous_};

  // Gives back a page that the stack has left well behind, so that a copy holds only live words.
  constexpr Word page = ShadowMemory::pageWords;
  const Word behind = sp_ - 3 * page;
  if (sp_ % page == 0 && behind >= deepest_ && behind > hp_) memory_.forget(behind, behind + page);
  return origin;
}

// An address plus or minus a number still belongs to the same frame, object or table.
void Tracker::followSum(const Step& step, const Machine& machine) {
  const Origin b = pop();
  const Origin a = memory_.at(sp_);
  const bool isAdd = step.op() == Op::Add;
  Origin sum = make(Kind::Number);
  if (a.isAddress() && !b.isAddress()) {
    sum = a;
  } else if (isAdd && b.isAddress() && !a.isAddress()) {
    sum = b;
  } else if (!a.isAddress() && !b.isAddress()) {
    const Word null = machine.image().null();
    sum.nullBased = (a.loaded && step.a == null && code_->isPushedNumber(b.madeAt) && !b.loaded) ||
                    (b.loaded && step.b == null && code_->isPushedNumber(a.madeAt) && !a.loaded);
  }
  write(sp_, sum);

  // Some compilers advance `hp` first, and then work out the new object's address from it.
  const Word value = machine.load(sp_);
  if (sum.kind == Kind::Heap && sum.base == step.before.hp && value == sum.base - 1 &&
      !sum.loaded && !code_->holds(step.next(), Op::Lw) && !code_->holds(step.next(), Op::Sw)) {
    anchor(value, Anchor::Taken::AfterAdvance);
  }
}

void Tracker::followLoad(Word address, const Origin& pointer, const Machine& machine) {
  noteVariable(address, pointer);
  Origin word = memory_.at(address);
  if (word.hasValue()) {
    memory_.edit(address).unread = false;
  } else {
    word = make(Kind::Number);  // as an element of a new array is
  }
  word.loaded = true;
  word.nullBased = false;
  word.fromTable = word.kind == Kind::Label && address < hp_;
  // An address that was kept in a variable is the base for the offsets that come next.
  if (word.kind == Kind::Heap) word.base = machine.load(sp_);
  write(sp_, word);
}

// The arguments move down, to make room for the links.
void Tracker::followCellCall(Word arguments) {
  pop();
  for (Word link = 0; link < cellLinks; ++link) push(make(Kind::Number));
  for (Word address = sp_; address < sp_ + arguments; ++address) {
    write(address, memory_.at(address + cellLinks));
    write(address + cellLinks, make(Kind::Number));
  }
  rv_ = make(Kind::Number);
}

void Tracker::followAllocation(const Step& step, const Machine& machine) {
  const Word object = machine.load(machine.registers().sp);
  const Word size = machine.heap().blockAt(object).size;
  memory_.forget(object, object + size);

  Origin header = make(Kind::Number);
  if (step.op() == Op::Alloc) {
    header = make(Kind::Label, machine.load(object));
  } else if (step.op() == Op::New) {
    header = pop();
    pop();
    const bool topIsFirst = machine.image().flavour == Flavour::Svm18;
    for (Word field = 1; field < size; ++field) {
      write(object + (topIsFirst ? field : size - field), pop());
    }
  } else {
    pop();
  }
  // A reference whose serial is not the one in the first word is to an earlier, freed object.
  header.serial = ++lastObject_;
  write(object, header);
  push(make(Kind::Object, object, lastObject_));
}

void Tracker::followHeapPointer(const Machine& machine) {
  pop();

  while (!anchors_.empty() && anchors_.back().address >= hp_) anchors_.pop_back();

  // The address of what was just laid waits on the stack, or else in `rv` or `ra`.
  const auto waitsIn = [this](const Origin& origin, Word value) {
    return origin.kind == Kind::Heap && origin.unread && value == hp_ - 1;
  };
  const bool isInRv = waitsIn(rv_, machine.registers().rv);
  const bool isInRa = waitsIn(ra_, machine.registers().ra);
  const Origin origin = isInRv ? rv_ : isInRa ? ra_ : memory_.at(sp_);
  const Word kept = isInRv || isInRa ? hp_ - 1 : machine.load(sp_);
  if (origin.kind == Kind::Heap && kept < hp_) {
    anchor(kept, origin.afterStore ? Anchor::Taken::AfterStore : Anchor::Taken::BeforeStore);
  }
}

void Tracker::anchor(Word address, Anchor::Taken taken) {
  if (address >= 0 && (anchors_.empty() || anchors_.back().address < address)) {
    anchors_.push_back({address, taken});
  }
}

}  // namespace fool::sanitizer
