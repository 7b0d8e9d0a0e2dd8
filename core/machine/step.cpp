// The stepping engine: the definition of every instruction.
//
// step() reads the opcode at `ip`, execute() does what the instruction says, and stepAs() then
// moves `ip` on. An instruction checks all that can go wrong before it changes anything, so after a
// fault the machine still shows the state that caused it.

#include <utility>

#include "compiler/source/concat.h"
#include "machine/machine.h"

namespace fool {

void Machine::step() {
  if (state() != State::Running) return;
  state_ = State::Running;
  if (!image_->isInstruction(registers_.ip)) {
    refuseData();
    return;
  }
  // A table with one function for each opcode: stepAs<Op::Push>, stepAs<Op::Pop> and so on.
  static constexpr bool (Machine::*stepOf[])() = {
#define FOOL_OP(name, ...) &Machine::stepAs<Op::name>,
#include "machine/opcodes.def"
  };
  const Word opcode = image_->code[registers_.ip];
  (this->*stepOf[opcode])();
}

template <Op op>
bool Machine::stepAs() {
  // In code for the Munich machine, an instruction must not pop the links of its frame.
  constexpr int pops = infoOf(op).pops;
  if (pops > 0 && image_->flavour == Flavour::Pgdp && cellsHeld() < pops) {
    return refuseUnderflow(pops);
  }

  const Word ip = registers_.ip;
  Word next = ip;
  if (!execute<op>(next)) return false;
  if (image_->laysObject(ip)) heap_.countLaidObject();
  ++progress_.steps;
  moveTo(next);
  return true;
}

// Runs the instruction at the code address `next`, and sets `next` to the one that follows. False
// means a fault, or a wait for input. Because `op` is a template parameter, the C++ compiler makes
// one copy for each opcode, and keeps in it only the checks and the case that apply.
template <Op op>
bool Machine::execute(Word& next) {
  Registers& r = registers_;
  constexpr OpInfo info = infoOf(op);
  constexpr Word growth = info.pushes - info.pops;
  // The stack must hold the operands, and have room for the result.
  if (info.pops > 0 && memory_.size() - r.sp < info.pops) return refuseUnderflow(info.pops);
  if (growth > 0 && r.sp - r.hp < growth && !makeRoomToPush(growth)) return false;
  next += info.size();

  const Word operand = image_->code[next - 1];  // the 1 of `push 1`, if there is an operand
  const auto branchIf = [&](bool taken) {
    if (taken && !jump(operand, next)) return false;
    r.sp += 2;
    return true;
  };

  Word address = 0;
  Word value = 0;
  switch (op) {
    case Op::Push: push(operand); break;
    case Op::Pop: pop(); break;
    case Op::Copy: push(peek(0)); break;
    case Op::Swap: std::swap(peek(0), peek(1)); break;

    case Op::Add: binary(wrappingAdd); break;
    case Op::Sub: binary(wrappingSub); break;
    case Op::Mult: binary(wrappingMult); break;
    case Op::Div:
    case Op::Mod:
      if (peek(0) == 0) return refuseDivision();
      binary(op == Op::Div ? wrappingDiv : wrappingMod);
      break;
    case Op::BitAnd: binary([](Word a, Word b) { return a & b; }); break;
    case Op::BitOr: binary([](Word a, Word b) { return a | b; }); break;

    case Op::B: return jump(operand, next);
    case Op::Beq: return branchIf(peek(1) == peek(0));
    case Op::Bleq: return branchIf(peek(1) <= peek(0));
    case Op::Blt: return branchIf(peek(1) < peek(0));
    case Op::Js:
      if (!jump(peek(0), next)) return false;
      pop();
      r.ra = r.ip + 1;
      break;
    case Op::Halt:
      state_ = State::Halted;
      next = r.ip;
      break;

    case Op::Lra: push(r.ra); break;
    case Op::Sra: r.ra = pop(); break;
    case Op::Lrv: push(r.rv); break;
    case Op::Srv: r.rv = pop(); break;
    case Op::Lfp: push(r.fp); break;
    case Op::Sfp: r.fp = pop(); break;
    case Op::Cfp: r.fp = r.sp; break;
    case Op::Lhp: push(r.hp); break;
    case Op::Shp: return setHeapPointer(peek(0));

    case Op::Lw:
      if (!fetch(peek(0), value)) return false;
      peek(0) = value;
      break;
    case Op::Sw:
      if (!store(peek(0), peek(1))) return false;
      r.sp += 2;
      break;
    case Op::Lc:
      if (!isBelow(peek(0), image_->size())) return refuseCodeAddress(peek(0));
      peek(0) = image_->code[peek(0)];
      break;
    case Op::Aload:
      if (!findElement(peek(1), peek(0), address) || !fetch(address, value)) return false;
      pop();
      peek(0) = value;
      break;
    case Op::Astore:
      if (!findElement(peek(2), peek(1), address) || !store(address, peek(0))) return false;
      r.sp += 3;
      break;

    case Op::CellLoad:
      if (!findCell(operand, 0, address)) return false;
      push(memory_.load(address));
      break;
    case Op::CellStore:
      if (!findCell(operand, 1, address) || !store(address, peek(0))) return false;
      pop();
      break;
    // Handing `next` itself to these would keep it out of the processor's registers.
    case Op::CellCall: return callWithCells(operand, address) && jump(address, next);
    case Op::CellReturn: return returnFromCells(operand, address) && jump(address, next);

    case Op::New: return newObject();
    case Op::Alloc: return newCountedObject(operand);
    case Op::Array: return newArray(BlockKind::Array);
    case Op::RefArray: return newArray(BlockKind::RefArray);
    case Op::GcArray: return newArray(BlockKind::CollectedArray);
    case Op::GcRefArray: return newArray(BlockKind::CollectedRefArray);
    // An object's fields lie side by side, so a field's number is its offset already.
    case Op::Hoff: return heap_.isLive(peek(0)) || refuseBlock(peek(0), "an object");
    case Op::Retain:
    case Op::Release: return changeCount(op);

    case Op::Print: print(); break;
    case Op::Read: return read();
  }
  return true;
}

bool Machine::fetch(Word address, Word& value) {
  if (!memory_.contains(address)) return refuseAddress(address);
  if (memory_.hasForgotten(address, address + 1, registers_.sp)) recallPoppedWords();
  value = memory_.load(address);
  return true;
}

bool Machine::store(Word address, Word value) {
  if (!memory_.contains(address)) return refuseAddress(address);
  if (observer_ != nullptr) observer_->stored(address, load(address));
  memory_.store(address, value, registers_.sp);
  return true;
}

bool Machine::findElement(Word array, Word index, Word& address) {
  Word length = 0;
  if (!fetch(array, length)) return false;
  if (index < 0 || index >= length) return refuseIndex(index, length);
  address = wrappingAdd(array + 1, index);
  return true;
}

bool Machine::setHeapPointer(Word hp) {
  if (hp < heap_.end()) {
    return refuse(Code::BadAddress, concat("`hp` cannot be set to ", hp),
                  concat("the lowest address that no object takes is ", heap_.end()));
  }
  // Words that the operands of this `shp` have just been in no longer hold what was stored there.
  if (hp > registers_.hp && hp >= registers_.sp) return refuseMemory(hp - registers_.hp);
  if (memory_.hasForgotten(0, hp, registers_.sp)) recallPoppedWords();
  pop();
  memory_.extendHeap(hp);
  registers_.hp = hp;
  return true;
}

void Machine::print() {
  output_.push_back(image_->flavour == Flavour::Svm18 ? pop() : peek(0));
  ++progress_.printed;
  progress_.lastPrintStep = progress_.steps + 1;
}

bool Machine::read() {
  if (input_.next < input_.words.size()) {
    push(input_.words[input_.next++]);
    return true;
  }
  if (!input_.closed) {
    state_ = State::WaitingForInput;
    return false;
  }
  return refuse(Code::NoInput,
                input_.next == 0 ? "the program reads an integer, but there is no input"
                                 : concat("the program reads again, but the input holds only ",
                                          counted(input_.next, "integer")),
                "give it one integer for each `read`, with white space between them");
}

// This means the same as calling step() in a loop, and is only faster: for most instructions, which
// link() marks as plain, the work that step() does around execute() is not needed.
void Machine::run(int64_t untilStep) {
  while (state() == State::Running && progress_.steps < untilStep) {
    step();
    if (state_ == State::Running) runPlainInstructions(untilStep);
  }
}

void Machine::runPlainInstructions(int64_t untilStep) {
  const uint8_t* const ops = image_->plainOps.data();
  Word ip = registers_.ip;
  for (int64_t steps = progress_.steps; steps < untilStep; progress_.steps = ++steps) {
    switch (ops[ip]) {
#define FOOL_OP(name, ...)              \
  case static_cast<uint8_t>(Op::name):  \
    if (!execute<Op::name>(ip)) return; \
    break;
#include "machine/opcodes.def"
      default: return moveTo(ip);
    }
    registers_.ip = ip;
  }
  moveTo(ip);
}

#define FOOL_OP(name, ...) template bool Machine::stepAs<Op::name>();
#include "machine/opcodes.def"

}  // namespace fool
