#include "tools/recovery/syntax_error.h"

#include <algorithm>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/wording.h"

namespace fool {
namespace {

using T = TokenKind;

std::string quoted(const FailureSite& site, size_t index) {
  return describe(site.source.text(), site.tokens[index]);
}

std::string helpWithMissing(const FailureSite& site, TokenKind token, size_t index) {
  constexpr std::string_view conditional = "write `if condition then { ... } else { ... }`";
  const TokenKind previous = index == 0 ? T::End : site.tokens[index - 1].kind;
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
      if (!isBranch || !site.grammar.ifExpression) break;
      if (site.tokens[index].kind == T::If) return "write `else { if ... }` for `else if`";
      return concat("each branch needs braces: ", conditional);
    default: break;
  }
  return concat("add `", spelling(token), "` here");
}

std::vector<Note> noteOpener(const FailureSite& site, TokenKind closer, size_t index) {
  const std::optional<size_t> opener = site.openerFor(closer, index);
  if (!opener) return {};
  return {{site.tokens[*opener].span, concat("to go with this ", quoted(site, *opener))}};
}

Problem missing(const FailureSite& site, const Repair& repair) {
  const size_t index = repair.range.begin;
  const TokenKind token = repair.tokens[0];
  const bool single = repair.tokens.size() == 1;
  const Phrase phrase = single ? repair.gap : site.failure.wantedPhrase;
  std::string what = describe(token, phrase);
  if (token == T::Colon && !single) what = "`:` and a type";
  if (token == T::Assign && !single) what = "`=` and a value";
  const bool emptyList = repair.addsEmptyList();
  if (emptyList) what = "`()`";

  // Most tokens belong to what comes before them, even if the next token is lines away.
  const bool startsSomething = (keywordTokens.has(token) && token != T::Then && token != T::Else) ||
                               (token == T::Identifier && phrase == Phrase::Statement) ||
                               (phrase == Phrase::Type && site.isName(index));
  const bool before = index == 0 || (startsSomething && site.tokens[index].kind != T::End);
  const uint32_t offset = before ? site.tokens[index].span.begin : site.tokens[index - 1].span.end;
  const std::string neighbour = quoted(site, before ? index : index - 1);
  const std::string place =
      neighbour == "this" ? " here" : concat(before ? " before " : " after ", neighbour);
  return {.code = Code::MissingToken,
          .span = {offset, offset},
          .message = concat(what[0] == '`' ? "missing " : "expected ", what, place),
          .help = emptyList ? "add `()`: they are needed even when empty"
                            : helpWithMissing(site, token, index),
          .notes = noteOpener(site, token, index),
          .isHabit = !single && (token == T::Colon || token == T::Assign),
          .mistake = what};
}

Problem missingPair(const FailureSite& site, const Repair& repair) {
  const Span span = cover(site.culprit().span, site.tokens[repair.range.end - 1].span);
  const std::string_view inside = brief(site.source.text(), span, "...");
  const bool braces = repair.tokens[0] == T::LeftBrace;
  return {.code = Code::MissingToken,
          .span = span,
          .message = concat("missing `", braces ? "{` and `}" : "(` and `)", "` around this"),
          .help = concat("write `", braces ? "{ " : "(", inside, braces ? " }`" : ")`"),
          .isHabit = true};
}

Problem unexpected(const FailureSite& site) {
  Problem problem = describe(site.source.text(), site.tokens, site.failure);
  if (problem.code != Code::UnexpectedToken) return problem;
  if (site.failure.wantedToken == T::End && site.failure.wording.empty()) {
    problem.help = "the `;` before this ends the program";
  } else if (site.failure.wantedToken != T::In) {
    problem.notes = noteOpener(site, site.failure.wantedToken, site.failure.position);
  }
  return problem;
}

// A zero-width space is a blank like any other, so inside a word it makes two that look like one.
std::optional<Problem> splitWord(const FailureSite& site) {
  constexpr TokenSet words = keywordTokens | TokenSet{T::Identifier, T::Number};
  const size_t at = site.failure.position;
  for (size_t right = std::max<size_t>(at, 2) - 1; right <= at + 1 && right < site.tokens.size();
       ++right) {
    const Token& first = site.tokens[right - 1];
    const Token& second = site.tokens[right];
    if (!words.has(first.kind) || !words.has(second.kind) || first.span.end >= second.span.begin) {
      continue;
    }
    const Character gap = characterAt(site.source.text(), first.span.end);
    if (first.span.end + gap.size != second.span.begin || displayWidth(gap.code) != 0) continue;
    return Problem{
        Code::StrayCharacter, cover(first.span, second.span),
        concat("an invisible character (", unicodeNotation(gap.code), ") splits this word in two"),
        "delete the word, and type it again"};
  }
  return {};
}

Problem wrongToken(const FailureSite& site, const Repair& repair) {
  const Span span = site.tokens[repair.range.begin].span;
  const std::string found = quoted(site, repair.range.begin);
  if (repair.kind == Repair::Kind::Remove) {
    return {.code = Code::UnexpectedToken,
            .span = span,
            .message = concat("unexpected ", found),
            .help = "remove it, unless something that goes with it is missing",
            .isHabit = !punctuationTokens.has(site.tokens[repair.range.begin].kind)};
  }
  if (repair.adds(T::Identifier)) {
    return {Code::UnexpectedToken, span,
            concat(found, " is a keyword in ", site.grammar.name, ", and cannot be a name"),
            "choose another name"};
  }
  const std::string meant = describe(repair.tokens[0], Phrase::Token);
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

Problem syntaxError(const FailureSite& site, const std::optional<Repair>& repair,
                    const std::optional<Sighting>& habit) {
  if (site.failure.tooDeep) return unexpected(site);
  if (std::optional<Problem> split = splitWord(site)) return std::move(*split);
  const bool mended = repair && repair->kind != Repair::Kind::Skip;
  if (habit && (habit->isSure || (mended ? repair->followsHabit : !habit->cure))) {
    return habit->problem;
  }
  if (!mended || site.culprit().kind == T::Stray) return unexpected(site);
  if (repair->kind == Repair::Kind::Insert) return missing(site, *repair);
  if (repair->kind == Repair::Kind::Surround) return missingPair(site, *repair);
  return wrongToken(site, *repair);
}

}  // namespace fool
