#pragma once

#include <cstdint>

#include "svm/debug_info.h"
#include "svm/opcode.h"

namespace fool::sanitizer {

inline constexpr Word noAddress = -1;

// Frames, calls and objects reuse addresses, so each gets a number of its own. 0 is none.
using Serial = uint32_t;

// To the machine every word is a number. This is what a word was meant to be, judging by where its
// value came from.
enum class Kind : uint8_t {
  Unwritten,  // no value: a word of memory that nothing has written
  Popped,     // no value: `writtenAt` popped the one that was here
  Unset,      // from `ra` or `rv`, before anything had set the register
  Number,
  Frame,   // from `lfp`
  Return,  // from `js`, by way of `ra`
  Label,   // the address of code, or of a dispatch table in code memory
  Heap,    // from `lhp`
  Object,  // from `new`, `alloc` or `array`
};

// It travels with a value, through the stack, the heap and the registers.
struct Origin {
  Kind kind = Kind::Unwritten;
  // ControlLink, AccessLink or ReturnAddress while the word holds a frame together. A copy has
  // none.
  Role role = Role::Temporary;
  bool loaded : 1 = false;      // the value has been through `lw` or `lc`
  bool unread : 1 = false;      // nothing has loaded this word since it was written
  bool nullBased : 1 = false;   // a variable's null, plus an offset
  bool afterStore : 1 = false;  // `lhp` gave it when the word at `hp` was written already
  bool fromTable : 1 = false;   // a label that was loaded from a dispatch table
  Word madeAt = noAddress;      // the instruction that first gave the value
  Word writtenAt = noAddress;   // the instruction that put it in this word
  Word base = 0;                // of an address: its value before offsets were added
  Serial serial = 0;            // of the frame, call or object that the address belongs to

  bool hasValue() const { return kind > Kind::Popped; }
  bool isAddress() const { return kind > Kind::Number; }
  bool isOnHeap() const { return kind == Kind::Heap || kind == Kind::Object; }
  bool isLink() const { return role != Role::Temporary; }
};

// A word, with all that is known of it.
struct TrackedWord {
  Word address = 0;
  Word value = 0;
  Origin origin;

  bool is(Kind kind) const { return origin.kind == kind; }
};

}  // namespace fool::sanitizer
