// What the machine says when an instruction cannot go on.

#include <utility>

#include "source/concat.h"
#include "svm/listing.h"
#include "svm/machine.h"

namespace fool {
namespace {

std::string quotedInstruction(const Image& image, Word ip) {
  return concat("`", itemText(image, image.items[image.itemAt[ip]]), "`");
}

}  // namespace

bool Machine::refuse(Code code, std::string message, std::string help) {
  fail({code, image_->siteAt(registers_.ip).span, std::move(message), std::move(help)});
  return false;
}

bool Machine::refuseUnderflow(int64_t needed) {
  const Word held = memory_.size() - registers_.sp;
  return refuse(
      Code::StackUnderflow,
      concat(quotedInstruction(*image_, registers_.ip), " needs ", counted(needed, "word"),
             ", but the stack ", held == 0 ? "is empty" : concat("holds only ", held)),
      "something before it pops too much or pushes too little");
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
  const char* const why = !isBelow(target, image_->size()) ? "is outside the code"
                          : image_->items[image_->itemAt[target]].kind == Item::Kind::Data
                              ? "holds data, not an instruction"
                              : "is in the middle of an instruction";
  return refuse(
      Code::BadJump, concat("cannot jump to address ", target, ", which ", why),
      "a jump needs the address of a label that is followed by code, or a return address");
}

bool Machine::refuseBlock(Word address, const char* wanted) {
  if (address == image_->null()) return refuseAddress(address);
  return refuse(Code::BadAddress,
                concat(quotedInstruction(*image_, registers_.ip), " needs ", wanted,
                       ", but there is none at address ", address),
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
      "make fewer objects or keep them for less long, or give the machine more memory");
}

}  // namespace fool
