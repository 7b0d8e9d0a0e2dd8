#pragma once

#include <cstdint>
#include <string_view>

namespace fool {

using Word = int32_t;

inline constexpr Word nullWord = -1;

// Arithmetic wraps, as Java's does.
constexpr Word wrappingAdd(Word a, Word b) {
  return static_cast<Word>(static_cast<uint32_t>(a) + static_cast<uint32_t>(b));
}
constexpr Word wrappingSub(Word a, Word b) {
  return static_cast<Word>(static_cast<uint32_t>(a) - static_cast<uint32_t>(b));
}
constexpr Word wrappingMult(Word a, Word b) {
  return static_cast<Word>(static_cast<uint32_t>(a) * static_cast<uint32_t>(b));
}
// For a divisor that is not 0.
constexpr Word wrappingDiv(Word a, Word b) {
  return b == -1 ? wrappingSub(0, a) : a / b;
}
constexpr Word wrappingMod(Word a, Word b) {
  return b == -1 ? 0 : a % b;
}

// 0 <= index < limit in one comparison, for a limit that is not negative.
constexpr bool isBelow(Word index, Word limit) {
  return static_cast<uint32_t>(index) < static_cast<uint32_t>(limit);
}

enum class Op : uint8_t {
#define FOOL_OP(name, ...) name,
#include "machine/opcodes.def"
};

enum class OperandKind : uint8_t { None, Value, Label };

// Which machines have an instruction: every course's, those of 2017 and 2018, or only this one.
enum class InstructionSet : uint8_t { Course, Objects, Extension };

struct OpInfo {
  std::string_view mnemonic;
  std::string_view alias;
  OperandKind operand;
  int pops;  // `new` also pops its fields
  int pushes;
  InstructionSet set;
  std::string_view effect;

  constexpr int size() const { return operand == OperandKind::None ? 1 : 2; }
};

inline constexpr OpInfo opTable[] = {
#define FOOL_OP(name, mnemonic, alias, operand, pops, pushes, set, effect) \
  {mnemonic, alias, OperandKind::operand, pops, pushes, InstructionSet::set, effect},
#include "machine/opcodes.def"
};

constexpr const OpInfo& infoOf(Op op) {
  return opTable[static_cast<int>(op)];
}

// What `cell.call` puts under the arguments: the caller's `fp` and `rv`, and the return address.
inline constexpr Word cellLinks = 3;

}  // namespace fool
