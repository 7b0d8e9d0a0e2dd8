#include <algorithm>
#include <charconv>
#include <string>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "machine/assembler.h"
#include "machine/assembly_lexer.h"
#include "tools/pgdp/pgdp.h"

namespace fool::pgdp {
namespace {

// With more locals than this, `alloc` is a loop.
constexpr Word mostZerosInARow = 12;

class PgdpTranslator {
 public:
  PgdpTranslator(const SourceText& source, const Program& program)
      : source_(source),
        program_(program),
        size_(static_cast<Word>(program.instructions.size())),
        labelAt_(size_ + 1),
        routineAt_(size_ + 1),
        debug_(image_.debug.emplace()) {}

  Image run() {
    image_.flavour = Flavour::Pgdp;
    debug_.hasResult = true;
    nameLabels();
    findRoutines();
    std::vector<size_t> firstItems;
    for (Word address = 0; address <= size_; ++address) {
      if (routineAt_[address]) site_.routine = routineAt_[address];
      defineLabelsOf(address);
      firstItems.push_back(image_.items.size());
      if (address < size_) write(program_.instructions[address]);
    }
    if (table_) writeTable(firstItems);
    link(image_);
    return std::move(image_);
  }

 private:
  bool is(Word address, std::string_view mnemonic) const {
    return address < size_ && program_.instructions[address].mnemonic->name == mnemonic;
  }

  // Names with a dot are the translator's, so one of the author's that has one is replaced.
  void nameLabels() {
    for (const Definition& label : program_.labels) {
      const std::string_view name = source_.slice(label.name);
      const bool isKept = std::all_of(name.begin(), name.end(), [](char c) {
        return isLetter(c) || isDigit(c) || c == '_' || c == '$';
      });
      const LabelId id = isKept ? image_.labels.add({std::string(name)}) : newLabel("label");
      if (!labelAt_[label.address]) labelAt_[label.address] = id;
    }
    for (Word address = 0; address < size_; ++address) {
      const Instruction& instruction = program_.instructions[address];
      const bool isTarget =
          instruction.mnemonic->operand == Takes::Address || namesFunction(address);
      if (isTarget && !labelAt_[instruction.operand])
        labelAt_[instruction.operand] = newLabel("at");
    }
  }

  LabelId newLabel(std::string_view stem) {
    return image_.labels.add({concat(stem, ".", image_.labels.size())});
  }

  bool namesFunction(Word address) const {
    const Instruction& instruction = program_.instructions[address];
    return is(address, "ldi") && isBelow(instruction.operand, size_) &&
           (instruction.hasLabel || is(address + 1, "call"));
  }

  // A function starts at a label that `ldi` pushes, and has the code that is reached from there.
  void findRoutines() {
    routineAt_[0] = debug_.routines.add({.name = "top level"});
    debug_.routines.add({.name = "function"});  // for a call to an address that was computed
    std::vector<Word> open;
    for (Word address = 0; address < size_; ++address) {
      const Word entry = program_.instructions[address].operand;
      if (!namesFunction(address) || routineAt_[entry].index > 0) continue;
      const LabelId label = labelAt_[entry];
      const bool isNamed = label.index < static_cast<int32_t>(program_.labels.size());
      std::string name = isNamed ? std::string(source_.slice(program_.labels[label.index].name))
                                 : concat("function at ", entry);
      routineAt_[entry] =
          debug_.routines.add({std::move(name), program_.instructions[entry].span, label});
      open.push_back(entry);
    }
    for (open.push_back(0); !open.empty();) {
      const Word address = open.back();
      open.pop_back();
      if (address == size_ || is(address, "return") || is(address, "halt")) continue;
      const auto reach = [&](Word next) {
        if (routineAt_[next]) return;
        routineAt_[next] = routineAt_[address];
        open.push_back(next);
      };
      const Instruction& instruction = program_.instructions[address];
      if (instruction.mnemonic->operand == Takes::Address) reach(instruction.operand);
      if (instruction.mnemonic != &earlierJump) reach(address + 1);
    }
  }

  void defineLabelsOf(Word address) {
    const auto count = static_cast<int32_t>(program_.labels.size());
    for (; nextLabel_ < count && program_.labels[nextLabel_].address == address; ++nextLabel_) {
      site_.span = program_.labels[nextLabel_].name;
      add({.kind = Item::Kind::Definition, .label = {nextLabel_}});
    }
    if (labelAt_[address].index >= count) {
      add({.kind = Item::Kind::Definition, .label = labelAt_[address]});
    }
  }

  void add(Item item) {
    item.site = site_;
    image_.items.push_back(item);
    site_.startsStep = false;
    site_.comment = {};
  }

  void write(const Instruction& instruction) {
    const Mnemonic& mnemonic = *instruction.mnemonic;
    const std::string_view operandText = source_.slice(instruction.operandSpan);
    site_.span = instruction.span;
    site_.startsStep = true;
    site_.comment =
        debug_.texts.add(concat(mnemonic.name, operandText.empty() ? "" : " ", operandText));

    Word operand = instruction.operand;
    if (mnemonic.name == "shl") operand = static_cast<Word>(1U << (operand & 31));
    if (mnemonic.name == "alloc") {
      int32_t& locals = debug_.routines[site_.routine].localCells;
      if (locals == 0) locals = operand;
      if (operand == 0) return expand(mnemonicNamed("nop")->translation, 0);
      if (operand <= mostZerosInARow) {
        for (Word i = 0; i < operand; ++i) add({.op = Op::Push});
        return;
      }
    }
    expand(mnemonic.translation, operand);
  }

  void expand(std::string_view translation, Word operand) {
    LabelId yes;
    LabelId done;
    for (const AssemblyToken& token : assemblyTokens(translation, AssemblySyntax::Svm)) {
      const std::string_view word =
          translation.substr(token.span.begin, token.span.end - token.span.begin);
      if (token.kind == AssemblyToken::Kind::End) break;
      if (const std::optional<Op> op = opNamed(word)) {
        add({.op = *op});
        continue;
      }
      if (token.kind == AssemblyToken::Kind::Definition) add({.kind = Item::Kind::Definition});
      Item& item = image_.items.back();
      if (token.kind == AssemblyToken::Kind::Number) {
        std::from_chars(word.data(), word.data() + word.size(), item.number);
      } else if (word == "N") {
        item.number = operand;
      } else if (word == "L") {
        item.label = labelAt_[operand];
      } else {
        LabelId& label = word == "table" ? table_ : word == "yes" ? yes : done;
        if (!label) label = newLabel(word);
        item.label = label;
      }
    }
  }

  void writeTable(const std::vector<size_t>& firstItems) {
    add({.op = Op::Halt});
    link(image_);
    site_ = {};
    add({.kind = Item::Kind::Definition, .label = table_});
    for (Word address = 0; address <= size_; ++address) {
      add({.kind = Item::Kind::Data,
           .label = labelAt_[address],
           .number = image_.items[firstItems[address]].address});
    }
  }

  const SourceText& source_;
  const Program& program_;
  const Word size_;
  std::vector<LabelId> labelAt_;  // the author's labels keep their indices
  std::vector<RoutineId> routineAt_;
  Image image_;
  DebugInfo& debug_;
  Site site_;  // of the next item
  int32_t nextLabel_ = 0;
  LabelId table_;
};

}  // namespace

Image translate(const SourceText& source, const Program& program) {
  return PgdpTranslator(source, program).run();
}

}  // namespace fool::pgdp
