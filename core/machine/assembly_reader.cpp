#include "machine/assembly_reader.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/source/suggest.h"

namespace fool {
namespace {

// The share of two names' letters that they have in common, in the same order: 0 to 100.
int likeness(std::string_view a, std::string_view b) {
  constexpr size_t longest = 24;
  if (a.size() > longest || b.size() > longest || a[0] != b[0]) return 0;
  int common[longest + 1][longest + 1] = {};
  for (size_t i = 0; i < a.size(); ++i) {
    for (size_t j = 0; j < b.size(); ++j) {
      common[i + 1][j + 1] =
          a[i] == b[j] ? common[i][j] + 1 : std::max(common[i][j + 1], common[i + 1][j]);
    }
  }
  return 200 * common[a.size()][b.size()] / static_cast<int>(a.size() + b.size());
}

// An instruction of someone's own is seldom a slip of the finger: `bl` is near `blt` and `bleq`.
std::string nearestMnemonics(std::string_view written, std::vector<std::string_view> mnemonics) {
  constexpr int mostNamed = 3;
  constexpr int leastLikeness = 50;
  const std::string name = inLowerCase(written);
  std::string list;
  for (int named = 0; named < mostNamed; ++named) {
    const auto best = std::max_element(mnemonics.begin(), mnemonics.end(), [&](auto a, auto b) {
      return likeness(name, a) < likeness(name, b);
    });
    if (likeness(name, *best) < leastLikeness) break;
    list += concat(named == 0 ? "the nearest that it has: `" : ", `", *best, "`");
    mnemonics.erase(best);
  }
  if (!list.empty()) return list;
  for (const std::string_view mnemonic : mnemonics) {
    if (mnemonic.find('.') != std::string_view::npos) continue;
    list += concat(list.empty() ? "it has " : " ", mnemonic);
  }
  return list;
}

}  // namespace

AssemblyReader::AssemblyReader(const SourceText& source, AssemblySyntax syntax, Problems& problems)
    : source_(source), problems_(problems), tokens_(assemblyTokens(source.text(), syntax)) {}

bool AssemblyReader::atEnd() const {
  return peek().kind == Kind::End || problems_.full();
}

bool AssemblyReader::lineGoesOn() const {
  return peek().kind != Kind::End && !peek().startsLine;
}

std::string AssemblyReader::quoted(const AssemblyToken& token) const {
  const std::string_view text = textOf(token);
  size_t shown = std::min<size_t>(text.size(), 60);
  while (shown < text.size() && isContinuationByte(text[shown])) ++shown;
  return concat("`", text.substr(0, shown), shown < text.size() ? "...`" : "`");
}

Word AssemblyReader::numberOf(const AssemblyToken& token) {
  const std::string_view text = textOf(token);
  Word number = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc()) {
    report(Code::BadNumber, token.span, concat(quoted(token), " does not fit a word"),
           "numbers go from -2147483648 to 2147483647");
  }
  return number;
}

void AssemblyReader::report(Code code, Span span, std::string message, std::string help) {
  problems_.report({code, span, std::move(message), std::move(help)});
}

void AssemblyReader::reportOnce(std::string_view mistake, Problem problem) {
  if (problems_.countIfRepeated(mistake, problem.span)) return;
  problem.mistake = mistake;
  problems_.report(std::move(problem));
}

bool AssemblyReader::isRepeated(const AssemblyToken& token) {
  return problems_.countIfRepeated(textOf(token), token.span);
}

void AssemblyReader::reportUnreadable(const AssemblyToken& token) {
  if (token.kind == Kind::UnterminatedComment) {
    report(Code::UnterminatedComment, token.span, "this comment is never closed",
           "end it with `*/`");
    return;
  }
  // Other assemblers start a comment with this. Its words would each be an error.
  const bool startsComment = textOf(token) == ";";
  Problem stray = strayCharacter(source_.text(), token.span.begin);
  if (startsComment)
    stray.help = "a comment is written `/* like this */`, or starts with `//` or `#`";
  reportOnce(textOf(token), std::move(stray));
  // What is joined to it, like the digits after a typographic minus, is part of the mistake.
  while (lineGoesOn() && (startsComment || (peek().kind != Kind::Definition &&
                                            peek().span.begin == tokens_[next_ - 1].span.end))) {
    take();
  }
}

void AssemblyReader::reportDuplicateLabel(const AssemblyToken& token, Span first) {
  reportOnce(textOf(token), {Code::DuplicateLabel,
                             token.span,
                             concat("the label ", quoted(token), " is defined twice"),
                             "give each label a name of its own, for example by numbering them",
                             {{first, "first defined here"}}});
}

void AssemblyReader::reportUndefinedLabel(const AssemblyToken& token, const Names& labels) {
  if (isRepeated(token)) return;
  const std::string_view closest = closestName(textOf(token), labels);
  reportOnce(textOf(token),
             {Code::UndefinedLabel, token.span, concat("there is no label ", quoted(token)),
              closest.empty() ? concat("to define it, write ", quoted(token), " and a colon")
                              : concat("did you mean `", closest, "`?")});
}

void AssemblyReader::reportUnknownInstruction(const AssemblyToken& token, const Names& mnemonics) {
  if (isRepeated(token)) return;
  reportOnce(textOf(token), {Code::UnknownInstruction, token.span,
                             concat("this machine has no instruction ", quoted(token)),
                             nearestMnemonics(textOf(token), mnemonics)});
}

void AssemblyReader::reportIfEmpty(bool hasInstruction) {
  if (hasInstruction || hasErrors()) return;
  report(Code::EmptySource, {}, "the program is empty: it has no instruction",
         "check that this is the file you meant, and that your compiler wrote its code to it");
}

}  // namespace fool
