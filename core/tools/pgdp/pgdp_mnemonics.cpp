// The Munich machine's instructions. Its first operand is the top of the stack and the SVM's is the
// word under that, hence each `swap`. True is -1.

#include "compiler/source/characters.h"
#include "tools/pgdp/pgdp.h"

namespace fool::pgdp {
namespace {

using enum Takes;

// clang-format off
constexpr Mnemonic mnemonics[] = {
    {"ldi", Number, "push N", "Pushes $n"},
    {"add", Nothing, "add", "Replaces $a and $b by $a + $b"},
    {"sub", Nothing, "swap sub", "Replaces $a and $b by $a - $b"},
    {"mul", Nothing, "mult", "Replaces $a and $b by $a * $b"},
    {"div", Nothing, "swap div", "Replaces $a and $b by $a / $b"},
    {"mod", Nothing, "swap mod", "Replaces $a and $b by $a % $b"},
    {"and", Nothing, "bit.and", "Replaces $a and $b by $a & $b"},
    {"or", Nothing, "bit.or", "Replaces $a and $b by $a | $b"},
    {"not", Nothing, "push -1 swap sub", "Flips every bit of $a"},
    {"shl", Number, "push N mult", "Shifts $a left by $n"},
    {"eq", Nothing, "beq yes push 0 b done yes: push -1 done:",
     "Replaces $a and $b by -1 (true) if $a == $b, and else by 0"},
    {"lt", Nothing, "swap blt yes push 0 b done yes: push -1 done:",
     "Replaces $a and $b by -1 (true) if $a < $b, and else by 0"},
    {"le", Nothing, "swap bleq yes push 0 b done yes: push -1 done:",
     "Replaces $a and $b by -1 (true) if $a <= $b, and else by 0"},

    {"lds", Number, "cell.load N", "Pushes a copy of cell $n"},
    {"sts", Number, "cell.store N", "Pops $a into cell $n"},
    {"alloc", Count, "push N yes: copy push 0 beq done push 0 swap push 1 sub b yes done: pop",
     "Pushes a zero for each local, $n in all"},

    {"jump", Address, "push -1 beq L", "Pops $a, and jumps to $n if that is -1 (true)"},
    {"je", Address, "beq L", "Pops $a and $b, and jumps to $n if $a == $b"},
    {"jne", Address, "beq done b L done:", "Pops $a and $b, and jumps to $n if $a != $b"},
    {"jlt", Address, "swap blt L", "Pops $a and $b, and jumps to $n if $a < $b"},
    // The table ends the code, so `lc` faults for an address that is too low or too high.
    {"call", Count, "copy push 0 blt done push table add done: lc cell.call N",
     "Pops the address $a and calls it, with as many arguments as the operand says: $n"},
    {"return", Count, "cell.return N",
     "Returns $a, and drops the frame, whose arguments and locals must come to $n"},

    // No array lies at address 0, so that a cell that was never set is no reference.
    {"alloch", Nothing, "push 0 lhp blt done push 1 shp done: gc.array",
     "Replaces the length $a by a new array of zeros"},
    {"ldh", Nothing, "hoff swap copy push -1 beq yes aload b done yes: pop lw done:",
     "Replaces the array $a and the index $b by that element; index -1 is the length"},
    // `aload` checks the bounds, while the index waits in `ra`.
    {"sth", Nothing, "hoff swap sra copy lra aload pop lra add push 1 add sw",
     "Pops the array $a and the index $b, and pops a value into that element"},
    {"retain", Nothing, "pop", "Drops $a; here a collector frees arrays, so nothing is counted"},
    {"release", Nothing, "pop", "Drops $a; here a collector frees arrays, so nothing is counted"},

    {"in", Nothing, "read", "Pushes the next integer of the input"},
    {"out", Nothing, "print pop", "Pops $a and prints it"},
    {"nop", Anything, "b done done:", "Does nothing"},
    {"debug", Anything, "b done done:", "Does nothing"},
    {"halt", Nothing, "halt", "Stops the machine"},
};
// clang-format on

}  // namespace

const Mnemonic earlierJump = {"jump", Address, "b L", "Jumps to $n"};

const Mnemonic* mnemonicNamed(std::string_view name) {
  const std::string lower = inLowerCase(name);
  for (const Mnemonic& mnemonic : mnemonics) {
    if (mnemonic.name == lower) return &mnemonic;
  }
  return nullptr;
}

std::vector<std::string_view> mnemonicNames() {
  std::vector<std::string_view> names;
  for (const Mnemonic& mnemonic : mnemonics) names.push_back(mnemonic.name);
  return names;
}

}  // namespace fool::pgdp
