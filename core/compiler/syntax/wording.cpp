#include "compiler/syntax/wording.h"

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

}  // namespace fool
