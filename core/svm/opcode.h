#pragma once

#include <cstdint>
#include <string_view>

namespace fool {

using Word = int32_t;

inline constexpr Word nullWord = -1;

enum class Op : uint8_t {
#define FOOL_OP(name, ...) name,
#include "svm/opcodes.def"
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
#include "svm/opcodes.def"
};

constexpr const OpInfo& infoOf(Op op) {
  return opTable[static_cast<int>(op)];
}

}  // namespace fool
