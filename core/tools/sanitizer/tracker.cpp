#include "tools/sanitizer/tracker.h"

#include "tools/sanitizer/follow.h"

namespace fool::sanitizer {

Step Step::before(const Machine& machine) {
  const Registers& r = machine.registers();
  return {machine.image().items[machine.image().itemAt[r.ip]].op,
          r.ip,
          r.fp,
          r.hp,
          machine.load(r.sp + 1),
          machine.load(r.sp),
          machine.load(r.sp + 2)};
}

Tracker::Tracker(const Machine& machine)
    : code_(std::make_shared<const CodeMap>(machine.image())),
      memory_(machine.memoryWords()),
      calls_(machine.memoryWords()),
      sp_(machine.memoryWords()),
      deepest_(sp_) {}

void Tracker::follow(const Step& step, const Machine& machine) {
  hp_ = machine.registers().hp;
  if (hp_ < step.hp || machine.heapCounts().freed > 0) hasReusedHeap_ = true;
  static constexpr void (Tracker::*followerOf[])(Step, const Machine&) = {
#define FOOL_OP(name, ...) &Tracker::followAlone<Op::name>,
#include "machine/opcodes.def"
  };
  (this->*followerOf[static_cast<int>(step.op)])(step, machine);
}

void Tracker::followRare(const Step& step, const Machine& machine) {
  const auto store = [this](Word address) {
    const Origin stored = pop();
    write(memory_.edit(address), stored);
  };
  switch (step.op) {
    case Op::Read: push(make(Kind::Number)); break;
    case Op::Shp: followHeapPointer(machine); break;
    case Op::Aload:
      pop();
      followLoad(wrappingAdd(step.a + 1, step.b), machine);
      break;
    case Op::Astore: store(wrappingAdd(step.third + 1, step.a)); break;
    case Op::Lc: {
      const Image& image = machine.image();
      const bool isLabel = code_->holdsData(step.b) && image.items[image.itemAt[step.b]].label;
      Origin entry = make(isLabel ? Kind::Label : Kind::Number, machine.load(sp_));
      entry.set(Origin::Loaded);
      entry.set(Origin::FromTable, isLabel);
      write(top(), entry);
      break;
    }

    case Op::CellLoad: push(memory_.at(step.fp - machine.image().code[step.ip + 1])); break;
    case Op::CellStore: store(step.fp - machine.image().code[step.ip + 1]); break;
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

    default: break;  // the others only pop, if they touch the stack at all
  }
  while (sp_ < machine.registers().sp) pop();
}

// The arguments move down, to make room for the links.
void Tracker::followCellCall(Word arguments) {
  pop();
  for (Word link = 0; link < cellLinks; ++link) push(make(Kind::Number));
  for (Word address = sp_; address < sp_ + arguments; ++address) {
    write(memory_.edit(address), memory_.at(address + cellLinks));
    write(memory_.edit(address + cellLinks), make(Kind::Number));
  }
  rv_ = make(Kind::Number);
}

void Tracker::followAllocation(const Step& step, const Machine& machine) {
  const Word object = machine.load(machine.registers().sp);
  const Word size = machine.heap().blockAt(object).size;
  memory_.forget(object, object + size);

  Origin header = make(Kind::Number);
  if (step.op == Op::Alloc) {
    header = make(Kind::Label, machine.load(object));
  } else if (step.op == Op::New) {
    header = pop();
    pop();
    const bool topIsFirst = machine.image().flavour == Flavour::Svm18;
    for (Word field = 1; field < size; ++field) {
      const Origin stored = pop();
      write(memory_.edit(object + (topIsFirst ? field : size - field)), stored);
    }
  } else {
    pop();
  }
  // A reference whose serial is not the one in the first word is to an earlier, freed object.
  header.setOwner(header.base(), ++lastObject_);
  write(memory_.edit(object), header);
  push(make(Kind::Object, object, lastObject_));
}

void Tracker::followHeapPointer(const Machine& machine) {
  pop();

  for (; !anchors_.empty() && anchors_.back().address >= hp_; anchors_.pop_back()) {
    isAnchor_[anchors_.back().address] = false;
  }

  // The address of what was just laid waits on the stack, or else in `rv` or `ra`.
  const auto waitsIn = [this](const Origin& origin, Word value) {
    return origin.kind() == Kind::Heap && origin.is(Origin::Unread) && value == hp_ - 1;
  };
  const bool isInRv = waitsIn(rv_, machine.registers().rv);
  const bool isInRa = waitsIn(ra_, machine.registers().ra);
  const Origin origin = isInRv ? rv_ : isInRa ? ra_ : memory_.at(sp_);
  const Word kept = isInRv || isInRa ? hp_ - 1 : machine.load(sp_);
  if (origin.kind() == Kind::Heap && kept < hp_) {
    anchor(kept,
           origin.is(Origin::AfterStore) ? Anchor::Taken::AfterStore : Anchor::Taken::BeforeStore);
  }
}

void Tracker::anchor(Word address, Anchor::Taken taken) {
  if (address >= 0 && (anchors_.empty() || anchors_.back().address < address)) {
    anchors_.push_back({address, taken});
    if (static_cast<size_t>(address) >= isAnchor_.size())
      isAnchor_.resize(address + ShadowMemory::pageWords);
    isAnchor_[address] = true;
  }
}

}  // namespace fool::sanitizer
