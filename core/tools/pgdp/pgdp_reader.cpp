#include <string>
#include <unordered_map>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "machine/assembler.h"
#include "machine/assembly_reader.h"
#include "tools/pgdp/pgdp.h"

namespace fool::pgdp {
namespace {

class Reader : AssemblyReader {
 public:
  Reader(const SourceText& source, Problems& problems)
      : AssemblyReader(source, AssemblySyntax::Pgdp, problems),
        lowerText_(inLowerCase(source.text())) {}

  Program run() {
    declareLabels();
    while (!atEnd()) readItem();
    resolveOperands();
    reportIfEmpty(!program_.instructions.empty());
    return hasErrors() ? Program() : std::move(program_);
  }

 private:
  void declareLabels() {
    for (const AssemblyToken& token : tokens()) {
      if (token.kind != Kind::Definition) continue;
      const LabelId next{static_cast<int32_t>(labelNames_.size())};
      if (!labels_.emplace(keyOf(token), next).second) continue;
      labelNames_.push_back(textOf(token));
      program_.labels.push_back({token.span});
    }
  }

  std::string_view keyOf(const AssemblyToken& token) const {
    return std::string_view(lowerText_).substr(token.span.begin, textOf(token).size());
  }

  LabelId labelOf(const AssemblyToken& token) const {
    const auto found = labels_.find(keyOf(token));
    return found == labels_.end() ? LabelId() : found->second;
  }

  Word size() const { return static_cast<Word>(program_.instructions.size()); }

  void readItem() {
    const AssemblyToken& token = take();
    if (token.kind == Kind::Definition) {
      Definition& label = program_.labels[labelOf(token).index];
      if (label.name != token.span) reportDuplicateLabel(token, label.name);
      label.address = size();
      return;
    }
    if (token.kind == Kind::Name) {
      readInstruction(token);
    } else {
      reportSurplus(token);
    }
    while (lineGoesOn()) take();
  }

  void readInstruction(const AssemblyToken& name) {
    Instruction instruction{mnemonicNamed(textOf(name)), name.span};
    if (instruction.mnemonic == nullptr) {
      reportUnknownInstruction(name, mnemonicNames());
    } else if (readOperand(name, instruction) && lineGoesOn()) {
      reportSurplus(take());
    }
    if (size() == maxInstructions) {
      report(Code::CodeTooLarge, name.span,
             concat("the program has more than ", maxInstructions, " instructions"));
    }
    program_.instructions.push_back(instruction);
  }

  // False after an error.
  bool readOperand(const AssemblyToken& name, Instruction& instruction) {
    const Takes wanted = instruction.mnemonic->operand;
    if (!lineGoesOn()) {
      if (wanted <= Takes::Anything) return true;
      report(Code::BadOperand, name.span,
             concat(quoted(name), " needs a number or a label after it"));
      return false;
    }
    const AssemblyToken& token = take();
    // A disassembler writes `add 0`, since every instruction has room for an operand.
    const bool isWanted = wanted != Takes::Nothing || textOf(token) == "0";
    if (!isWanted || (token.kind != Kind::Number && token.kind != Kind::Name)) {
      reportSurplus(token);
      return false;
    }
    instruction.span = cover(name.span, token.span);
    instruction.operandSpan = token.span;
    if (token.kind == Kind::Number) {
      instruction.operand = numberOf(token);
    } else if (const LabelId label = labelOf(token)) {
      instruction.operand = label.index;
      instruction.hasLabel = true;
    } else {
      reportUndefinedLabel(token, labelNames_);
    }
    if (wanted == Takes::Count && instruction.operand < 0) {
      report(Code::BadOperand, token.span, concat(quoted(name), " needs a count of 0 or more"));
    }
    return true;
  }

  void reportSurplus(const AssemblyToken& token) {
    if (token.kind > Kind::Number) return reportUnreadable(token);
    report(Code::BadOperand, token.span,
           concat(quoted(token), " is not an operand of any instruction"),
           "a line holds one instruction, and most take their operands from the stack");
  }

  void resolveOperands() {
    if (hasErrors()) return;
    bool isEarlierMachine = false;
    const Mnemonic* const jump = mnemonicNamed("jump");
    for (Instruction& instruction : program_.instructions) {
      if (instruction.hasLabel) instruction.operand = program_.labels[instruction.operand].address;
      if (instruction.mnemonic->operand != Takes::Address) continue;
      if (instruction.mnemonic != jump) isEarlierMachine = true;
      if (!isBelow(instruction.operand, size() + 1)) {
        reportOnce("a jump out of the code",
                   {Code::BadOperand, instruction.operandSpan,
                    concat("there is no instruction at address ", instruction.operand),
                    concat("addresses count instructions, from 0 to ", size() - 1)});
      }
    }
    for (Instruction& instruction : program_.instructions) {
      if (isEarlierMachine && instruction.mnemonic == jump) instruction.mnemonic = &earlierJump;
    }
  }

  const std::string lowerText_;
  Program program_;
  std::unordered_map<std::string_view, LabelId> labels_;  // indices of the program's labels
  Names labelNames_;
};

bool fitsBetterThanSvm(const SourceText& source) {
  const std::vector<AssemblyToken> tokens = assemblyTokens(source.text(), AssemblySyntax::Pgdp);
  int64_t lead = 0;
  for (size_t i = 0; i + 1 < tokens.size(); ++i) {
    const bool startsInstruction =
        i == 0 || tokens[i].startsLine || tokens[i - 1].kind == AssemblyToken::Kind::Definition;
    if (tokens[i].kind != AssemblyToken::Kind::Name || !startsInstruction) continue;
    const std::string_view name = source.slice(tokens[i].span);
    // Of the mnemonics that both have, the SVM's are in lower case, and its `alloc` takes a label.
    const bool hasNumber = tokens[i + 1].kind == AssemblyToken::Kind::Number;
    if (mnemonicNamed(name) == nullptr) {
      if (opNamed(inLowerCase(name))) --lead;
    } else if (!opNamed(name) || hasNumber) {
      ++lead;
    }
  }
  return lead > 0;
}

}  // namespace

Program read(const SourceText& source, Problems& problems) {
  return Reader(source, problems).run();
}

Image assembleForEitherMachine(const SourceText& source, std::optional<Flavour> flavour,
                               Problems& problems) {
  if (flavour != Flavour::Pgdp) {
    Problems found;
    Image image = assemble(source, flavour, found);
    if (flavour || !found.hasErrors() || !fitsBetterThanSvm(source)) {
      for (Problem& problem : found.sorted()) problems.report(std::move(problem));
      return image;
    }
  }
  return translate(source, read(source, problems));
}

}  // namespace fool::pgdp
