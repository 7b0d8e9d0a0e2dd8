// Which checks an instruction gets, and those that many instructions share.

#include "tools/sanitizer/checks.h"

#include "compiler/source/concat.h"

namespace fool::sanitizer {

Finding Checks::run() const {
  if (stackTop() > machine.memoryWords()) return checkUnderflow();
  if (auto found = checkOperands()) return found;
  if (auto found = checkRoomToPush()) return found;
  if (auto found = checkInstruction()) return found;
  return checkDeparture();
}

Finding Checks::checkInstruction() const {
  switch (step_.op) {
    case Op::Cfp: return checkArrival();
    case Op::Lfp: return checkFrameIsSet();
    case Op::Pop: return checkDrop();
    case Op::Sra: return checkRestoreRa();
    case Op::Sfp: return checkRestoreFp();
    case Op::Js: return checkJump();

    case Op::Lw:
    case Op::Sw: return checkAccess();
    case Op::Lc: return checkTableEntry();
    case Op::Shp: return checkHeapPointer();
    case Op::Hoff:
    case Op::Retain: return checkReference(onStack(0));
    case Op::Aload: return checkReference(onStack(1));
    case Op::Astore: return checkReference(onStack(2));
    case Op::Release:
      if (auto found = checkDrop()) return found;
      return checkReference(onStack(0));

    case Op::Add:
    case Op::Sub:
    case Op::Mult:
    case Op::Div:
    case Op::Mod:
    case Op::Beq:
    case Op::Bleq:
    case Op::Blt:
    case Op::Print: return checkArithmetic();
    default: return std::nullopt;
  }
}

// A function is entered by a jump, never from the instruction before it.
Finding Checks::checkArrival() const {
  if (tracker.hasJumped()) return std::nullopt;
  const CodeMap::Place& place = code().placeOf(registers().ip);
  const bool startsFunction = place.address == registers().ip && place.isFunction;
  if (!startsFunction || (!place.isTaken && calls().depth() == 0)) return std::nullopt;
  Problem problem = finding(
      Code::FallThrough,
      concat(who(), " continues into `", code().nameOf(place.address), "` without calling it"),
      calls().depth() == 0 ? "put `halt` after the main program, before the code of the functions"
                           : "end each function with `lra` and `js`, and put the code of a nested "
                             "function outside that of its parent");
  addNote(problem, tracker.previous(), "this ran just before");
  return problem;
}

Finding Checks::checkDeparture() const {
  const Op op = step_.op;
  const bool mayJump = op == Op::Js || op == Op::Halt ||
                       (infoOf(op).operand == OperandKind::Label && op != Op::Alloc);
  if (mayJump || machine.image().isInstruction(step_.next())) return std::nullopt;
  if (calls().depth() == 0 || calls().frameOf(calls().depth()) == nullptr) return std::nullopt;
  return finding(Code::FallThrough,
                 concat(who(), " runs past the end of its code and never returns"),
                 "end each function with `lra` and `js`");
}

// An instruction that reaches a link has run out of operands.
Finding Checks::checkOperands() const {
  Word operands = infoOf(step_.op).pops;
  switch (step_.op) {
    // These take a frame apart, or leave their operand where it is.
    case Op::Pop:
    case Op::Release:
    case Op::Swap:
    case Op::Copy:
    case Op::Print:
    case Op::Srv:
    case Op::Sra:
    case Op::Sfp:
    case Op::Js: return std::nullopt;
    case Op::New:
      if (isBelow(step_.a, machine.memoryWords() - stackTop() + 1)) operands += step_.a;
      break;
    default: break;
  }
  for (Word depth = 0; depth < operands; ++depth) {
    if (!tracker.originAt(registers().sp + depth).isLink()) continue;
    const TrackedWord link = onStack(depth);
    return blame(link, Code::UnbalancedStack,
                 concat(mnemonic(), " lacks an operand, and would take ", describe(link), " of ",
                        who(), " instead"),
                 "the code of an expression must leave exactly one word: something before this "
                 "pushes too little or pops too much");
  }
  return std::nullopt;
}

Finding Checks::checkArithmetic() const {
  const Op op = step_.op;
  const TrackedWord b = onStack(0);
  const TrackedWord a = op == Op::Print ? b : onStack(1);
  for (const TrackedWord& word : {b, a}) {
    if (word.is(Kind::Unset)) {
      return blame(word, Code::UnwrittenRead, concat(mnemonic(), " uses ", describe(word)),
                   "`ltm` (or `lrv`) pushes the value that an earlier `stm` (or `srv`) saved");
    }
  }
  if (op == Op::Add && a.origin.isAddress() && b.origin.isAddress()) {
    return blame(a, Code::MisusedAddress, concat("`add` adds ", describe(b), " to ", describe(a)),
                 "one of them should be a number: look for a word that is missing or left over");
  }

  // Printing, comparing and subtracting addresses all make sense. Scaling one does not.
  if (op != Op::Mult && op != Op::Div && op != Op::Mod) return std::nullopt;
  for (const TrackedWord& word : {b, a}) {
    if (!word.origin.isAddress() || word.origin.isOnHeap()) continue;
    return blame(word, Code::MisusedAddress,
                 concat(mnemonic(), " treats ", describe(word), " as a number"),
                 "a variable's offset may be wrong, an `lw` may be missing, or an extra word may "
                 "be on the stack");
  }
  return std::nullopt;
}

}  // namespace fool::sanitizer
