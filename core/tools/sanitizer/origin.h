#pragma once

#include <cstdint>

#include "compiler/source/inline.h"
#include "machine/debug_info.h"
#include "machine/opcode.h"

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
//
// Its parts are packed by hand. An origin is written at each step and read at the next, and a
// processor stalls when it reads as a whole what has just been written in pieces.
class Origin {
 public:
  enum Flag : uint8_t {
    Loaded,      // the value has been through `lw` or `lc`
    Unread,      // nothing has loaded this word since it was written
    NullBased,   // a variable's null, plus an offset
    AfterStore,  // `lhp` gave it when the word at `hp` was written already
    FromTable,   // a label that was loaded from a dispatch table
  };

  Origin() = default;
  FOOL_INLINE explicit Origin(Kind kind, Word madeAt = noAddress, Word base = 0,
                              Serial serial = 0) {
    set(kindBits, static_cast<uint32_t>(kind));
    set(madeAtBits, madeAt + 1);
    setOwner(base, serial);
  }

  FOOL_INLINE Kind kind() const { return static_cast<Kind>(get(kindBits)); }
  // ControlLink, AccessLink or ReturnAddress while the word holds a frame together. A copy has
  // none.
  FOOL_INLINE Role role() const { return static_cast<Role>(get(roleBits) ^ noRole); }
  FOOL_INLINE bool is(Flag flag) const { return get({firstFlag + flag, 1}) != 0; }
  // The instruction that first gave the value, and the one that put it in this word.
  FOOL_INLINE Word madeAt() const { return static_cast<Word>(get(madeAtBits)) - 1; }
  FOOL_INLINE Word writtenAt() const { return static_cast<Word>(get(writtenAtBits)) - 1; }
  // Of an address: its value before offsets were added, and the frame, call or object it is in.
  FOOL_INLINE Word base() const { return static_cast<Word>(owner_); }
  FOOL_INLINE Serial serial() const { return static_cast<Serial>(owner_ >> 32); }

  FOOL_INLINE void setRole(Role role) { set(roleBits, static_cast<uint32_t>(role) ^ noRole); }
  FOOL_INLINE void set(Flag flag, bool value = true) { set({firstFlag + flag, 1}, value ? 1 : 0); }
  FOOL_INLINE void setWrittenAt(Word instruction) { set(writtenAtBits, instruction + 1); }
  FOOL_INLINE void setOwner(Word base, Serial serial) {
    owner_ = uint64_t{serial} << 32 | static_cast<uint32_t>(base);
  }

  FOOL_INLINE bool hasValue() const { return kind() > Kind::Popped; }
  FOOL_INLINE bool isAddress() const { return kind() > Kind::Number; }
  FOOL_INLINE bool isOnHeap() const { return kind() == Kind::Heap || kind() == Kind::Object; }
  FOOL_INLINE bool isLink() const { return get(roleBits) != 0; }

 private:
  struct Bits {
    int first;
    int count;
  };
  static constexpr Bits kindBits{0, 4};
  static constexpr Bits roleBits{4, 3};
  static constexpr int firstFlag = 7;
  static constexpr Bits madeAtBits{12, 26};
  static constexpr Bits writtenAtBits{38, 26};
  static constexpr auto noRole = static_cast<uint32_t>(Role::Temporary);
  static_assert(noRole < 8);

  FOOL_INLINE static uint64_t maskOf(Bits bits) {
    return ((uint64_t{1} << bits.count) - 1) << bits.first;
  }
  FOOL_INLINE uint32_t get(Bits bits) const {
    return static_cast<uint32_t>((history_ & maskOf(bits)) >> bits.first);
  }
  FOOL_INLINE void set(Bits bits, uint32_t value) {
    history_ = (history_ & ~maskOf(bits)) | (uint64_t{value} << bits.first & maskOf(bits));
  }

  uint64_t history_ = 0;
  uint64_t owner_ = 0;
};

// A word, with all that is known of it.
struct TrackedWord {
  Word address = 0;
  Word value = 0;
  Origin origin;

  bool is(Kind kind) const { return origin.kind() == kind; }
};

}  // namespace fool::sanitizer
