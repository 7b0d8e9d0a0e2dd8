#pragma once

// What the fast engine runs. A block is entered at one code address and is a tree of traces. A
// trace is a list of operations, made from one path through the code: it goes on through jumps and
// calls, and ends by entering another block.

#include <cstdint>

#include "machine/opcode.h"

namespace fool {

// A slot is a word of the stack, counted from where `sp` was when the block was entered. A block
// pushes at most `maxPushed` words. Under those, in words that no instruction can see, it keeps
// intermediate results, and a few words that make every operand the same: a slot plus a number.
namespace slots {

inline constexpr int maxPushed = 64;
inline constexpr int scratchCount = 32;
inline constexpr int firstScratch = -maxPushed - scratchCount;
inline constexpr int zero = firstScratch - 1;  // so that a constant is this plus a number
inline constexpr int sp = firstScratch - 2;  // these four hold the registers as they were on entry
inline constexpr int fp = firstScratch - 3;
// For a result that nothing needs. Standing here, it keeps GCC from packing the four into a vector.
inline constexpr int unused = firstScratch - 4;
inline constexpr int ra = firstScratch - 5;
inline constexpr int rv = firstScratch - 6;
inline constexpr int lowest = rv;
inline constexpr int limit = 8000;  // as a count of bytes, a slot fits 16 bits

}  // namespace slots

// No path through a block stands for more instructions than this.
inline constexpr int maxBlockSteps = 400;

// The word in the slot `from`, plus `number`. Slots are in bytes here, which saves a shift.
struct Operand {
  int16_t from = 0;
  int16_t to = 0;  // where a move writes this value; in operand `a`, where a result goes
  Word number = 0;
};

// Where an operation gets `a` and `b` from: their slots, or one of them from the last result. The
// slot is always right, but waiting for a word that has only just been stored there is slow.
enum class Form : uint8_t { Slots, LastIsA, LastIsB };

struct Operation {
  // Each kind takes one number for each of its forms.
  enum class Kind : uint8_t {
// NOLINTNEXTLINE(bugprone-macro-parentheses): `name` is being declared
#define FOOL_OPERATION(name, forms, effect) name, name##LastForm = name + (forms)-1,
#include "tools/fast/operations.def"
#define FOOL_PAIR(first, firstForm, second, secondForm) first##firstForm##second##secondForm,
#include "tools/fast/pairs.def"
    Stop,  // returns to the driver: this operation is an Exit
  };

  // Its kind plus its form, and what is run: the same, or a pair of it and the next operation.
  uint8_t code = static_cast<uint8_t>(Kind::Stop);
  uint8_t handler = code;
  int16_t steps = 0;  // instructions since the block was entered, counting this one
  int32_t rise = 0;   // of `sp` since then
  Operand a;
  Operand b;
  Operand c;
  Operand d;
  const Operation* target = nullptr;
};

// What must hold for a block to be entered. One check stands for those of all its instructions.
struct BlockEntry {
  Word reach = INT32_MAX;  // the words that it needs on the stack
  Word fpOffset = 0;       // what it takes fp - sp to be,
  Word fpMask = 0;         // unless this is 0
  const Operation* first = nullptr;

  bool suits(Word sp, Word fp) const { return ((wrappingSub(fp, sp) ^ fpOffset) & fpMask) == 0; }
};

}  // namespace fool
