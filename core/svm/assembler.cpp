#include "svm/assembler.h"

#include <charconv>
#include <unordered_map>
#include <utility>

#include "source/characters.h"
#include "source/concat.h"
#include "source/suggest.h"
#include "svm/assembly_lexer.h"

namespace fool {
namespace {

class Assembler {
 public:
  Assembler(const SourceText& source, Problems& problems)
      : source_(source), problems_(problems), tokens_(assemblyTokens(source.text())) {}

  Image run(std::optional<Flavour> flavour) {
    declareLabels();
    while (peek().kind != Kind::End && !problems_.full()) readItem();
    if (flavour) image_.flavour = *flavour;
    link(image_);
    return std::move(image_);
  }

 private:
  using Kind = AssemblyToken::Kind;

  const AssemblyToken& peek() const { return tokens_[next_]; }
  std::string_view textOf(const AssemblyToken& token) const { return source_.slice(token.span); }
  std::string quoted(const AssemblyToken& token) const {
    constexpr size_t longest = 60;
    const std::string_view text = textOf(token);
    return concat("`", text.substr(0, longest), text.size() > longest ? "...`" : "`");
  }

  // Knowing the labels beforehand tells a table entry from a misspelt instruction.
  void declareLabels() {
    for (const AssemblyToken& token : tokens_) {
      if (token.kind != Kind::Definition || labels_.contains(textOf(token))) continue;
      labels_.emplace(textOf(token), image_.labels.add({std::string(textOf(token))}));
      definitions_.add(token.span);
    }
  }

  LabelId labelNamed(std::string_view name) const {
    const auto found = labels_.find(name);
    return found == labels_.end() ? LabelId() : found->second;
  }

  void readItem() {
    const AssemblyToken& token = tokens_[next_++];
    Item item;
    item.site.span = token.span;
    switch (token.kind) {
      case Kind::Definition: readDefinition(token, item); break;
      case Kind::Name: readNamed(token, item); break;
      case Kind::Number:
        problems_.report({Code::BadOperand, token.span,
                          concat("the number ", quoted(token), " belongs to no instruction"),
                          "only `push` takes a number; a data word is written `.word N`"});
        return;
      default: reportUnreadable(token); return;
    }
    image_.items.push_back(item);
  }

  void readDefinition(const AssemblyToken& token, Item& item) {
    item.kind = Item::Kind::Definition;
    item.label = labelNamed(textOf(token));
    const Span first = definitions_[item.label];
    if (first == token.span) return;
    problems_.report({Code::DuplicateLabel,
                      token.span,
                      concat("the label ", quoted(token), " is defined twice"),
                      "give each label a name of its own, for example by numbering them",
                      {{first, "first defined here"}}});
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
      problems_.report(
          {Code::BadOperand, owner.span, concat(quoted(owner), " needs ", what, " after it")});
      return;
    }

    ++next_;
    item.site.span = cover(owner.span, token.span);
    if (isName) {
      if (!item.label) reportUndefinedLabel(token);
    } else if (token.kind != Kind::Number) {
      reportUnreadable(token);
    } else if (wanted == OperandKind::Label) {
      problems_.report({Code::BadOperand, token.span,
                        concat(quoted(owner), " needs a label, not a number"),
                        "define one with `name:` at the place it should go to"});
    } else {
      item.number = numberOf(token);
    }
  }

  Word numberOf(const AssemblyToken& token) {
    const std::string_view text = textOf(token);
    Word number = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc()) {
      problems_.report({Code::BadNumber, token.span, concat(quoted(token), " does not fit a word"),
                        "numbers go from -2147483648 to 2147483647"});
    }
    return number;
  }

  void reportUnreadable(const AssemblyToken& token) {
    if (token.kind == Kind::UnterminatedComment) {
      problems_.report({Code::UnterminatedComment, token.span, "this comment is never closed",
                        "end it with `*/`"});
      return;
    }
    Problem problem = strayCharacter(source_.text(), token.span.begin);
    // Other assemblers start a comment with one of these. Its words would each be an error.
    const bool startsComment = textOf(token) == ";" || textOf(token) == "#";
    if (startsComment) problem.help = "a comment is written `/* like this */`";
    problems_.report(std::move(problem));
    if (startsComment) skipRestOfLine(token);
    // What is joined to it, like the digits after a typographic minus, is part of the mistake.
    while (peek().kind != Kind::End && peek().kind != Kind::Definition &&
           peek().span.begin == tokens_[next_ - 1].span.end) {
      ++next_;
    }
  }

  void skipRestOfLine(const AssemblyToken& token) {
    const size_t lineEnd = source_.text().find('\n', token.span.begin);
    while (peek().kind != Kind::End && peek().span.begin < lineEnd) ++next_;
  }

  std::string suggestion(const AssemblyToken& token, bool withMnemonics) const {
    std::vector<std::string_view> names;
    if (withMnemonics) {
      names.push_back(dataDirective);
      for (const OpInfo& info : opTable) {
        names.push_back(info.mnemonic);
        if (!info.alias.empty()) names.push_back(info.alias);
      }
    }
    for (const Label& label : image_.labels) names.push_back(label.name);
    const std::string_view closest = closestName(textOf(token), names);
    return closest.empty()
               ? concat("to define it as a label, write ", quoted(token), " and a colon")
               : concat("did you mean `", closest, "`?");
  }

  void reportUndefinedLabel(const AssemblyToken& token) {
    problems_.report({Code::UndefinedLabel, token.span, concat("there is no label ", quoted(token)),
                      suggestion(token, false)});
  }

  void reportUnknownName(const AssemblyToken& token) {
    problems_.report({Code::UnknownInstruction, token.span,
                      concat(quoted(token), " is neither an instruction nor a label"),
                      suggestion(token, true)});
    // What looks like its operand is not a second error, nor is the rest of a line of prose.
    const int line = source_.position(token.span.begin).line;
    while (
        (peek().kind == Kind::Number || (peek().kind == Kind::Name && !opNamed(textOf(peek())))) &&
        peek().span.begin < source_.lineSpan(line).end) {
      ++next_;
    }
  }

  const SourceText& source_;
  Problems& problems_;
  std::vector<AssemblyToken> tokens_;
  size_t next_ = 0;
  Image image_;
  std::unordered_map<std::string_view, LabelId> labels_;
  Table<LabelId, Span> definitions_;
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
