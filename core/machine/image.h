#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "compiler/source/table.h"
#include "machine/debug_info.h"
#include "machine/opcode.h"

namespace fool {

// Pgdp is code that was translated from the Munich machine's assembly. Its frames are rows of cells
// and have no maps.
enum class Flavour : uint8_t { Svm, Svm18, Pgdp };

struct Label {
  std::string name;
  Word address = -1;  // set by link()
};

// One item of a program, before addresses are known.
struct Item {
  enum class Kind : uint8_t {
    Instruction,  // op, with label or number as its operand
    Definition,   // `label:`
    Data,         // one code word: a bare label, or `.word number`
  };

  Kind kind = Kind::Instruction;
  Op op = Op::Halt;
  bool useAlias = false;  // write `stm` for `srv`, and so on
  LabelId label;
  Word number = 0;
  Word address = 0;  // set by link()
  Site site;
};

enum class CodeWord : uint8_t {
  Data,  // an operand or a data word
  Instruction,
  Laying,  // an instruction whose site lays an object, which the machine counts
};

// A program: written by the code generator or read from text, then linked.
//
// The vtable that `alloc` names is preceded by its class's layout. With n fields, the word just
// before it is n, and the n words before that are 1 for a reference and 0 for any other field,
// the first field's at the lowest address.
struct Image {
  Flavour flavour = Flavour::Svm;
  std::vector<Item> items;
  Table<LabelId, Label> labels;
  std::optional<DebugInfo> debug;

  // Set by link().
  std::vector<Word> code;
  std::vector<int32_t> itemAt;  // for each code word, the index of the item it belongs to
  std::vector<CodeWord> kinds;  // for each code word
  // Only for the speed of Machine::run. For each code word and for the end: the instruction there,
  // if executing it is all that its step has to do, and otherwise `notPlain`.
  std::vector<uint8_t> plainOps;
  static constexpr uint8_t notPlain = std::size(opTable);

  Word size() const { return static_cast<Word>(code.size()); }
  bool hasFrameMaps() const { return debug && flavour != Flavour::Pgdp; }
  Word null() const { return flavour == Flavour::Svm18 ? INT32_MAX : nullWord; }
  bool isInstruction(Word address) const {
    return isBelow(address, size()) && kinds[address] != CodeWord::Data;
  }
  bool laysObject(Word instruction) const { return kinds[instruction] == CodeWord::Laying; }
  // A jump to the end of the code is a stop.
  bool isJumpTarget(Word address) const { return isInstruction(address) || address == size(); }
  // At the end of the code, the site of the last item.
  const Site& siteAt(Word address) const;
};

// Turns the items into code words. An instruction becomes its opcode and then its operand, if it
// has one, and a label becomes its address.
void link(Image& image);

}  // namespace fool
