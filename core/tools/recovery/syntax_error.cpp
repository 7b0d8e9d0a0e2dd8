#include "tools/recovery/syntax_error.h"

#include <algorithm>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/wording.h"

namespace fool {
namespace {

using T = TokenKind;

// In the order of Phrase.
constexpr std::string_view phraseNames[] = {
    "", "a name", "a type", "an expression", "a function body", "a declaration", "a statement"};

std::string nameOf(TokenKind token, Phrase phrase) {
  if (token == T::Identifier) return std::string(phraseNames[static_cast<int>(phrase)]);
  if (token == T::End) return "the end of the file";
  return token == T::Plus ? "an operator" : concat("`", spelling(token), "`");
}

std::string expectation(const Failure& failure) {
  return failure.wording.empty() ? wantedBy(failure) : std::string(failure.wording);
}

std::string quoted(const Scene& scene, size_t index) {
  return describe(scene.source.text(), scene.tokens[index]);
}

std::string helpWithMissing(const Scene& scene, TokenKind token, size_t index) {
  constexpr std::string_view conditional = "write `if condition then { ... } else { ... }`";
  const TokenKind previous = index == 0 ? T::End : scene.tokens[index - 1].kind;
  const bool isBranch = previous == T::Then || previous == T::Else;
  switch (token) {
    case T::Identifier:
    case T::Plus: return "";
    case T::In: return "`in` ends the declarations: write `let ... in ...`";
    case T::Then: return std::string(conditional);
    case T::Else: return concat("this `if` needs both branches: ", conditional);
    case T::Assign: return "add `=` here; a variable gets its value as in `x = 1`";
    case T::Colon: return "a name is followed by its type, as in `x:int`";
    case T::LeftBrace:
      if (!isBranch || !scene.grammar.ifExpression) break;
      if (scene.tokens[index].kind == T::If) return "write `else { if ... }` for `else if`";
      return concat("each branch needs braces: ", conditional);
    default: break;
  }
  return concat("add `", spelling(token), "` here");
}

std::vector<Note> noteOpener(const Scene& scene, TokenKind closer, size_t index) {
  const std::optional<size_t> opener = scene.openerFor(closer, index);
  if (!opener) return {};
  return {{scene.tokens[*opener].span, concat("to go with this ", quoted(scene, *opener))}};
}

Problem missing(const Scene& scene, const Repair& repair) {
  const size_t index = repair.range.begin;
  const TokenKind token = repair.tokens[0];
  const bool single = repair.tokens.size() == 1;
  const Phrase phrase = single ? repair.gap : scene.failure.wantedPhrase;
  std::string what = nameOf(token, phrase);
  if (token == T::Colon && !single) what = "`:` and a type";
  if (token == T::Assign && !single) what = "`=` and a value";
  const bool emptyList = repair.addsEmptyList();
  if (emptyList) what = "`()`";

  // Most tokens belong to what comes before them, even if the next token is lines away.
  const bool startsSomething = (keywordTokens.has(token) && token != T::Then && token != T::Else) ||
                               (token == T::Identifier && phrase == Phrase::Statement) ||
                               (phrase == Phrase::Type && scene.isName(index));
  const bool before = index == 0 || (startsSomething && scene.tokens[index].kind != T::End);
  const uint32_t offset =
      before ? scene.tokens[index].span.begin : scene.tokens[index - 1].span.end;
  const std::string neighbour = quoted(scene, before ? index : index - 1);
  const std::string place =
      neighbour == "this" ? " here" : concat(before ? " before " : " after ", neighbour);
  return {.code = Code::MissingToken,
          .span = {offset, offset},
          .message = concat(what[0] == '`' ? "missing " : "expected ", what, place),
          .help = emptyList ? "add `()`: they are needed even when empty"
                            : helpWithMissing(scene, token, index),
          .notes = noteOpener(scene, token, index),
          .isHabit = !single && (token == T::Colon || token == T::Assign),
          .mistake = what};
}

Problem missingPair(const Scene& scene, const Repair& repair) {
  const Span span = cover(scene.culprit().span, scene.tokens[repair.range.end - 1].span);
  const std::string_view inside = brief(scene.source.text(), span, "...");
  const bool braces = repair.tokens[0] == T::LeftBrace;
  return {.code = Code::MissingToken,
          .span = span,
          .message = concat("missing `", braces ? "{` and `}" : "(` and `)", "` around this"),
          .help = concat("write `", braces ? "{ " : "(", inside, braces ? " }`" : ")`"),
          .isHabit = true};
}

Problem unexpected(const Scene& scene) {
  const Token& culprit = scene.culprit();
  if (culprit.kind == T::Stray) return strayCharacter(scene.source.text(), culprit.span.begin);
  Problem problem{Code::UnexpectedToken, culprit.span,
                  concat("expected ", expectation(scene.failure), ", found ",
                         quoted(scene, scene.failure.position))};
  if (scene.failure.wantedToken == T::End && scene.failure.wording.empty()) {
    problem.help = "the `;` before this ends the program";
  } else if (scene.failure.wantedToken != T::In) {
    problem.notes = noteOpener(scene, scene.failure.wantedToken, scene.failure.position);
  }
  return problem;
}

// A zero-width space is a blank like any other, so inside a word it makes two that look like one.
std::optional<Problem> splitWord(const Scene& scene) {
  constexpr TokenSet words = keywordTokens | TokenSet{T::Identifier, T::Number};
  const size_t at = scene.failure.position;
  for (size_t right = std::max<size_t>(at, 2) - 1; right <= at + 1 && right < scene.tokens.size();
       ++right) {
    const Token& first = scene.tokens[right - 1];
    const Token& second = scene.tokens[right];
    if (!words.has(first.kind) || !words.has(second.kind) || first.span.end >= second.span.begin) {
      continue;
    }
    const Character gap = characterAt(scene.source.text(), first.span.end);
    if (first.span.end + gap.size != second.span.begin || displayWidth(gap.code) != 0) continue;
    return Problem{
        Code::StrayCharacter, cover(first.span, second.span),
        concat("an invisible character (", unicodeNotation(gap.code), ") splits this word in two"),
        "delete the word, and type it again"};
  }
  return {};
}

Problem wrongToken(const Scene& scene, const Repair& repair) {
  const Span span = scene.tokens[repair.range.begin].span;
  const std::string found = quoted(scene, repair.range.begin);
  if (repair.kind == Repair::Kind::Remove) {
    return {.code = Code::UnexpectedToken,
            .span = span,
            .message = concat("unexpected ", found),
            .help = "remove it, unless something that goes with it is missing",
            .isHabit = !punctuationTokens.has(scene.tokens[repair.range.begin].kind)};
  }
  if (repair.adds(T::Identifier)) {
    return {Code::UnexpectedToken, span,
            concat(found, " is a keyword in ", scene.grammar.name, ", and cannot be a name"),
            "choose another name"};
  }
  const std::string meant = nameOf(repair.tokens[0], Phrase::Token);
  if (repair.kind == Repair::Kind::Respell) {
    return {Code::MisspeltKeyword, span, concat(found, " is not a keyword"),
            concat("did you mean ", meant, "?")};
  }
  return {.code = Code::UnexpectedToken,
          .span = span,
          .message = concat("expected ", meant, ", found ", found),
          .help = concat("write ", meant, " in its place"),
          .isHabit = true};
}

}  // namespace

std::string wantedBy(const Failure& failure) {
  return nameOf(failure.wantedToken, failure.wantedPhrase);
}

Problem syntaxError(const Scene& scene, const std::optional<Repair>& repair,
                    const std::optional<Sighting>& habit) {
  if (scene.failure.tooDeep) {
    return {Code::NestingTooDeep, scene.culprit().span,
            concat("this is nested too deeply: the limit is ", maxTreeDepth, " levels of syntax"),
            "move some of the inner parts into functions or variables of their own"};
  }
  if (std::optional<Problem> split = splitWord(scene)) return std::move(*split);
  const bool mended = repair && repair->kind != Repair::Kind::Skip;
  if (habit && (habit->isSure || (mended ? repair->followsHabit : !habit->cure))) {
    return habit->problem;
  }
  if (!mended || scene.culprit().kind == T::Stray) return unexpected(scene);
  if (repair->kind == Repair::Kind::Insert) return missing(scene, *repair);
  if (repair->kind == Repair::Kind::Surround) return missingPair(scene, *repair);
  return wrongToken(scene, *repair);
}

}  // namespace fool
