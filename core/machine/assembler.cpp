#include "machine/assembler.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/source/suggest.h"
#include "machine/assembly_reader.h"

namespace fool {
namespace {

std::vector<std::string_view> svmMnemonics() {
  std::vector<std::string_view> names = {dataDirective};
  for (const OpInfo& info : opTable) {
    names.push_back(info.mnemonic);
    if (!info.alias.empty()) names.push_back(info.alias);
  }
  return names;
}

class Assembler : AssemblyReader {
 public:
  Assembler(const SourceText& source, Problems& problems)
      : AssemblyReader(source, AssemblySyntax::Svm, problems) {}

  Image run(std::optional<Flavour> flavour) {
    declareLabels();
    while (!atEnd()) readItem();
    reportIfEmpty(std::any_of(image_.items.begin(), image_.items.end(), [](const Item& item) {
      return item.kind == Item::Kind::Instruction;
    }));
    if (flavour) image_.flavour = *flavour;
    link(image_);
    return std::move(image_);
  }

 private:
  // Knowing the labels beforehand tells a table entry from a misspelt instruction.
  void declareLabels() {
    for (const AssemblyToken& token : tokens()) {
      if (token.kind != Kind::Definition || labels_.contains(textOf(token))) continue;
      labels_.emplace(textOf(token), image_.labels.add({std::string(textOf(token))}));
      definitions_.add(token.span);
      labelNames_.push_back(textOf(token));
    }
  }

  LabelId labelNamed(std::string_view name) const {
    const auto found = labels_.find(name);
    return found == labels_.end() ? LabelId() : found->second;
  }

  void readItem() {
    const AssemblyToken& token = take();
    Item item;
    item.site.span = token.span;
    switch (token.kind) {
      case Kind::Definition: readDefinition(token, item); break;
      case Kind::Name: readNamed(token, item); break;
      case Kind::Number: reportSurplusNumber(token); return;
      default: reportUnreadable(token); return;
    }
    image_.items.push_back(item);
  }

  void readDefinition(const AssemblyToken& token, Item& item) {
    item.kind = Item::Kind::Definition;
    item.label = labelNamed(textOf(token));
    const Span first = definitions_[item.label];
    if (first != token.span) reportDuplicateLabel(token, first);
  }

  void readNamed(const AssemblyToken& token, Item& item) {
    const std::string_view name = textOf(token);
    // Assembly that is older than the mnemonics with a dot may have a label of such a name.
    const bool isOwnLabel = name.find('.') != std::string_view::npos && labelNamed(name);
    if (const std::optional<Op> op = opNamed(name); op && !isOwnLabel) {
      item.op = *op;
      item.useAlias = name != infoOf(*op).mnemonic;
      // Only the 2018 compilers spell these two by their aliases.
      if (item.useAlias && (*op == Op::Copy || *op == Op::Lc)) image_.flavour = Flavour::Svm18;
      if (infoOf(*op).operand != OperandKind::None) readOperand(token, infoOf(*op).operand, item);
      return;
    }
    item.kind = Item::Kind::Data;
    if (name == dataDirective) {
      readOperand(token, OperandKind::Value, item);
      return;
    }
    item.label = labelNamed(name);
    if (!item.label) reportUnknownName(token);
  }

  void readOperand(const AssemblyToken& owner, OperandKind wanted, Item& item) {
    const AssemblyToken& token = peek();
    const bool isName = token.kind == Kind::Name;
    if (isName) item.label = labelNamed(textOf(token));
    const bool isNextItem = token.kind == Kind::Definition || token.kind == Kind::End ||
                            (isName && !item.label && opNamed(textOf(token)));
    if (isNextItem) {
      const char* const what = wanted == OperandKind::Label ? "a label" : "a number or a label";
      report(Code::BadOperand, owner.span, concat(quoted(owner), " needs ", what, " after it"));
      return;
    }

    take();
    item.site.span = cover(owner.span, token.span);
    if (isName) {
      if (item.label) return;
      reportCompilersSlip(token, Code::UndefinedLabel) ? skipRestOfLine(token)
                                                       : reportUndefinedLabel(token, labelNames_);
    } else if (token.kind != Kind::Number) {
      reportUnreadable(token);
    } else if (wanted == OperandKind::Label) {
      reportOnce(textOf(owner), {Code::BadOperand, token.span,
                                 concat(quoted(owner), " needs a label, not a number"),
                                 "define one with `name:` at the place it should go to"});
    } else {
      item.number = numberOf(token);
    }
  }

  void reportSurplusNumber(const AssemblyToken& token) {
    const bool followsInstruction = !token.startsLine && !image_.items.empty() &&
                                    image_.items.back().kind == Item::Kind::Instruction;
    const std::string message = concat("the number ", quoted(token), " belongs to no instruction");
    const char* const help =
        "`push` takes a number, and most others take theirs from the stack; a data word is written "
        "`.word N`";
    if (!followsInstruction) return report(Code::BadOperand, token.span, message, help);
    reportOnce(infoOf(image_.items.back().op).mnemonic,
               {Code::BadOperand, token.span, message, help});
  }

  // A name that stands alone is a table entry or a label without its colon, if it is like a label
  // or is used as one. Any other is an instruction of its author's own.
  bool isMeantAsLabel(const AssemblyToken& token) const {
    const std::string_view name = textOf(token);
    if (lineGoesOn() && !opNamed(textOf(peek()))) return false;
    if (!closestName(name, labelNames_).empty()) return true;
    if (name.find_first_of("_$0123456789") != std::string_view::npos) return true;
    for (size_t i = 1; i < tokens().size(); ++i) {
      if (textOf(tokens()[i]) != name) continue;
      const std::optional<Op> before = opNamed(textOf(tokens()[i - 1]));
      if (before && infoOf(*before).operand != OperandKind::None) return true;
    }
    return false;
  }

  // The length of the first of two words that lack a blank between them, or 0.
  size_t firstOfJoinedWords(std::string_view name) const {
    constexpr size_t longest = 64;
    for (size_t length = name.size() > longest ? 0 : name.size() - 1; length > 1; --length) {
      const std::string_view first = name.substr(0, length);
      const std::string_view rest = name.substr(length);
      const std::optional<Op> op = opNamed(first);
      const bool isOperand = labelNamed(rest) || rest.find_first_not_of("0123456789") == rest.npos;
      const bool takesOperand = op && infoOf(*op).operand != OperandKind::None;
      if (takesOperand ? isOperand : (op || labelNamed(first)) && opNamed(rest)) return length;
    }
    return 0;
  }

  // Words that are neither a label nor an instruction, but show how a compiler builds its text.
  bool reportCompilersSlip(const AssemblyToken& token, Code code) {
    const std::string_view name = textOf(token);
    const auto tell = [&](std::string_view mistake, std::string message, std::string help) {
      reportOnce(mistake, {code, token.span, std::move(message), std::move(help)});
      return true;
    };
    if (name == "null" || (name.starts_with("null") && opNamed(name.substr(4)))) {
      return tell("Java's null", "`null` is neither an instruction nor a label",
                  "Java writes this for a string that is null: look for a visitor method that "
                  "returns null, or a label that was never set; the null reference is -1");
    }
    if (name[0] == '$' && closestName(name, labelNames_).empty()) {
      return tell("a register", concat("this machine has no register ", quoted(token)),
                  "it is a stack machine: `lfp` pushes a register, and `sfp` pops into it");
    }
    if (opNamed(inLowerCase(name)) && code == Code::UnknownInstruction) {
      return tell("capital letters", concat("this machine has no instruction ", quoted(token)),
                  concat("mnemonics are lower case: `", inLowerCase(name), "`"));
    }
    const size_t first = firstOfJoinedWords(name);
    return first > 0 && tell(name,
                             concat("`", name.substr(0, first), "` and `", name.substr(first),
                                    "` are written as one word"),
                             "put a space or a new line between them");
  }

  void reportUnknownName(const AssemblyToken& token) {
    if (!reportCompilersSlip(token, Code::UnknownInstruction) && !isRepeated(token)) {
      isMeantAsLabel(token) ? reportUndefinedLabel(token, labelNames_)
                            : reportUnknownInstruction(token, svmMnemonics());
    }
    skipRestOfLine(token);
  }

  // What looks like an unknown word's operands is not a second error, nor is a line of prose.
  void skipRestOfLine(const AssemblyToken& unknown) {
    if (peek().kind == Kind::Number) take();
    while (lineGoesOn() && peek().kind != Kind::Definition && !opNamed(textOf(peek())) &&
           textOf(peek()) != textOf(unknown)) {
      take();
    }
  }

  Image image_;
  std::unordered_map<std::string_view, LabelId> labels_;
  Table<LabelId, Span> definitions_;
  Names labelNames_;
};

}  // namespace

std::optional<Op> opNamed(std::string_view name) {
  for (const OpInfo& info : opTable) {
    if (name == info.mnemonic || (name == info.alias && !name.empty())) {
      return static_cast<Op>(&info - opTable);
    }
  }
  return std::nullopt;
}

Image assemble(const SourceText& source, std::optional<Flavour> flavour, Problems& problems) {
  return Assembler(source, problems).run(flavour);
}

}  // namespace fool
