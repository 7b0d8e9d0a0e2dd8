#include "compiler/syntax/wording.h"

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/source/render.h"

namespace fool {

std::string_view brief(std::string_view text, Span span, std::string_view standIn) {
  constexpr size_t longest = 40;
  const std::string_view written = text.substr(span.begin, span.end - span.begin);
  const bool fits = !written.empty() && written.size() <= longest &&
                    written.find_first_of("\n`") == std::string_view::npos &&
                    printable(written) == written;
  return fits ? written : standIn;
}

std::string describe(std::string_view text, const Token& token) {
  if (token.kind == TokenKind::End) return "the end of the file";
  const std::string_view written = brief(text, token.span, spelling(token.kind));
  if (token.kind == TokenKind::Skipped || written.empty()) return "this";
  return concat("`", written, "`");
}

std::string describe(TokenKind wanted, Phrase phrase) {
  // In the order of Phrase.
  constexpr std::string_view phraseNames[] = {
      "", "a name", "a type", "an expression", "a function body", "a declaration", "a statement"};
  if (wanted == TokenKind::Identifier) return std::string(phraseNames[static_cast<int>(phrase)]);
  if (wanted == TokenKind::End) return "the end of the file";
  return wanted == TokenKind::Plus ? "an operator" : concat("`", spelling(wanted), "`");
}

Problem describe(std::string_view text, const Tokens& tokens, const Failure& failure) {
  const Token& found = tokens[failure.position];
  if (failure.tooDeep) {
    return {Code::NestingTooDeep, found.span,
            concat("this is nested too deeply: the limit is ", maxTreeDepth, " levels of syntax"),
            "move some of the inner parts into functions or variables of their own"};
  }
  if (found.kind == TokenKind::Stray) return strayCharacter(text, found.span.begin);
  const std::string wanted = failure.wording.empty()
                                 ? describe(failure.wantedToken, failure.wantedPhrase)
                                 : std::string(failure.wording);
  return {Code::UnexpectedToken, found.span,
          concat("expected ", wanted, ", found ", describe(text, found))};
}

}  // namespace fool
