#pragma once

// The assembly of the Munich machine, the stack machine of another course. Its text is read into a
// list of instructions, and each of those is then translated into a few of the SVM's, by the table
// in pgdp_mnemonics.cpp.
//
// We translate it so that there is still only one machine. The fast engine, time travel and the
// picture then work for this assembly too, and none of them had to be written again.

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"
#include "machine/image.h"

namespace fool::pgdp {

enum class Takes : uint8_t { Nothing, Anything, Number, Count, Address };

struct Mnemonic {
  std::string_view name;
  Takes operand;
  // SVM assembly. `N` is the operand, and `L` the instruction that has it for its address. `table`
  // has each instruction's SVM address. `yes` and `done` are labels of its own.
  std::string_view translation;
  // `$a` is the top of the stack, `$b` lies under it, and `$n` is the operand.
  std::string_view sentence;
};

// In any letter case; null if there is none.
const Mnemonic* mnemonicNamed(std::string_view name);
std::vector<std::string_view> mnemonicNames();
// What `jump` is in a file that uses `je`, `jne` or `jlt`.
extern const Mnemonic earlierJump;

struct Instruction {
  const Mnemonic* mnemonic = nullptr;
  Span span;
  Span operandSpan;
  Word operand = 0;  // a label stands for its address
  bool hasLabel = false;
};

struct Definition {
  Span name;
  Word address = 0;
};

// An instruction's address is its index.
struct Program {
  std::vector<Instruction> instructions;
  std::vector<Definition> labels;
};

inline constexpr Word maxInstructions = 250'000;

// Empty if there are errors.
Program read(const SourceText& source, Problems& problems);
Image translate(const SourceText& source, const Program& program);

// Assembles text for either machine. Without a flavour, text that is not valid for the SVM is read
// as the Munich machine's if more of its lines start with that machine's mnemonics.
Image assembleForEitherMachine(const SourceText& source, std::optional<Flavour> flavour,
                               Problems& problems);

}  // namespace fool::pgdp
