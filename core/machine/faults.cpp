// What the machine says when an instruction cannot go on.

#include <utility>

#include "compiler/source/concat.h"
#include "machine/listing.h"
#include "machine/machine.h"

namespace fool {

// As its author wrote it.
std::string Machine::quotedInstruction() const {
  return concat("`", writtenText(*image_, registers_.ip), "`");
}

bool Machine::refuse(Code code, std::string message, std::string help) {
  fail({code, image_->siteAt(registers_.ip).span, std::move(message), std::move(help)});
  return false;
}

bool Machine::refuseData() {
  return refuse(Code::BadJump, "the program continues into a data word, such as a dispatch table",
                "the code before it should end with `halt`, `b` or `js`");
}

bool Machine::refuseUnderflow(int64_t needed) {
  const char* const help = "something before it pops too much or pushes too little";
  const Word held = memory_.size() - registers_.sp;
  // Half-way through a translated line, the numbers would not be those of the line.
  if (image_->flavour == Flavour::Pgdp || needed <= held) {
    return refuse(Code::StackUnderflow,
                  concat(quotedInstruction(), " needs more values than its frame holds"), help);
  }
  return refuse(Code::StackUnderflow,
                concat(quotedInstruction(), " needs ", counted(needed, "word"), ", but the stack ",
                       held == 0 ? "is empty" : concat("holds only ", held)),
                help);
}

bool Machine::refuseCell(Word cell, Word popped) {
  const int64_t first = 1 - int64_t{registers_.rv};
  const int64_t last = int64_t{registers_.fp} - registers_.sp - popped;
  return refuse(Code::BadAddress,
                concat("there is no cell ", cell, " in this frame, which has ",
                       last < first    ? "no cells"
                       : last == first ? concat("only cell ", first)
                                       : concat("the cells ", first, " to ", last)),
                "the last argument is cell 0 and earlier ones are -1, -2 and so on; locals start "
                "at 1, and `alloc` makes them");
}

bool Machine::refuseReturn(Word cells) {
  const int64_t held = cellsHeld() - 1;
  if (held == cells || int64_t{registers_.fp} + registers_.rv == memory_.size()) {
    return refuse(Code::BadReturn, concat(quotedInstruction(), " has no call to return from"),
                  "stop with `halt`, so that the program does not continue into a function");
  }
  return refuse(Code::BadReturn,
                concat(quotedInstruction(), " does not match the frame, which has ",
                       counted(held, "cell"), " under the result"),
                concat("its count is the arguments (", registers_.rv,
                       " in this call) plus the locals; if that is right, a value was left on the "
                       "stack or taken from it"));
}

bool Machine::refuseDivision() {
  return refuse(Code::DivisionByZero, concat("cannot divide ", peek(1), " by zero"),
                "test the divisor before dividing");
}

bool Machine::refuseIndex(Word index, Word length) {
  return refuse(Code::IndexOutOfBounds,
                concat("index ", index, " is outside an array of length ", length),
                length > 0 ? concat("its indices go from 0 to ", length - 1)
                           : "an empty array has no element to read or write");
}

bool Machine::refuseCodeAddress(Word address) {
  if (image_->flavour == Flavour::Pgdp) return refuseJump(address);
  return refuse(Code::BadAddress, concat("there is no code word at address ", address),
                "the top of the stack should be a dispatch table's address plus an index");
}

bool Machine::refuseAddress(Word address) {
  // In the 2018 flavour, null plus a field's offset wraps round to the lowest numbers.
  constexpr Word mostFields = 1 << 16;
  const Word pastNull = wrappingSub(address, image_->null());
  if (isBelow(pastNull, image_->flavour == Flavour::Svm18 ? mostFields : 1)) {
    return refuse(Code::NullDereference, "this uses `null` as if it were an object or an array",
                  "compare the reference with `null` first, or make it with `new`");
  }
  return refuse(Code::BadAddress, concat("address ", address, " is outside memory"),
                concat("addresses go from 0 to ", memory_.size() - 1));
}

bool Machine::refuseJump(Word target) {
  // Translated code can miss only its table of addresses.
  if (image_->flavour == Flavour::Pgdp) {
    return refuse(Code::BadJump,
                  concat(quotedInstruction(), " finds no instruction's address on top"),
                  "push the arguments first, and the function's label last");
  }
  const char* const why = !isBelow(target, image_->size()) ? "is outside the code"
                          : image_->items[image_->itemAt[target]].kind == Item::Kind::Data
                              ? "holds data, not an instruction"
                              : "is in the middle of an instruction";
  return refuse(
      Code::BadJump, concat("cannot jump to address ", target, ", which ", why),
      "a jump needs the address of a label that is followed by code, or a return address");
}

bool Machine::refuseBlock(Word address, const char* wanted) {
  if (image_->flavour == Flavour::Pgdp) {
    return refuse(address == 0 ? Code::NullDereference : Code::BadAddress,
                  concat(quotedInstruction(), " needs an array on top, but finds ", address),
                  "push the index first, and then a reference that `alloch` made");
  }
  if (address == image_->null()) return refuseAddress(address);
  return refuse(
      Code::BadAddress,
      concat(quotedInstruction(), " needs ", wanted, ", but there is none at address ", address),
      "the word is not a reference, or what it referred to has been freed");
}

// Whichever of the two takes more memory is the one that grew, even if the other hit the end.
bool Machine::refuseMemory(int64_t heapWordsWanted) {
  const int64_t stack = memory_.size() - registers_.sp;
  const std::string total = concat(" of the machine's ", memory_.size());
  if (stack > registers_.hp + heapWordsWanted) {
    return refuse(Code::OutOfMemory,
                  concat("out of memory: the stack grew to ", counted(stack, "word"), total),
                  "look for a recursion that never ends, or give the machine more memory");
  }
  return refuse(
      Code::OutOfMemory,
      concat("out of memory: the heap grew to ", counted(registers_.hp, "word"), total,
             heapWordsWanted > 0 ? concat(", and has no room for ", heapWordsWanted, " more") : ""),
      "make fewer objects or keep them for a shorter time, or give the machine more memory");
}

}  // namespace fool
