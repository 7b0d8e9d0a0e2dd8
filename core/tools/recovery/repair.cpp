#include "tools/recovery/repair.h"

namespace fool {

bool FailureSite::leadsLine(size_t index) const {
  if (index == 0 || tokens[index].kind == TokenKind::End) return true;
  return source.position(tokens[index - 1].span.end).line != lineOf(index);
}

std::optional<size_t> FailureSite::openerFor(TokenKind closer, size_t index) const {
  using T = TokenKind;
  constexpr TokenKind pairs[][2] = {{T::LeftParen, T::RightParen},
                                    {T::LeftBrace, T::RightBrace},
                                    {T::LeftBracket, T::RightBracket},
                                    {T::Let, T::In}};
  for (const auto& pair : pairs) {
    for (int depth = 1; pair[1] == closer && index-- > 0;) {
      depth += (tokens[index].kind == closer) - (tokens[index].kind == pair[0]);
      if (depth == 0) return index;
    }
  }
  return {};
}

void Repair::applyTo(Tokens& list) const {
  const auto insert = [&list](size_t index, TokenKind token, Span span) {
    list.insert(list.begin() + static_cast<ptrdiff_t>(index), {token, {}, span});
  };
  const auto gapBefore = [&list](size_t index) {
    const uint32_t offset = index == 0 ? list[0].span.begin : list[index - 1].span.end;
    return Span{offset, offset};
  };

  if (kind == Kind::Surround) {
    insert(range.end, tokens[1], gapBefore(range.end));
    insert(range.begin, tokens[0], gapBefore(range.begin));
    return;
  }
  const Span span = kind == Kind::Insert ? gapBefore(range.begin)
                                         : cover(list[range.begin].span, list[range.end - 1].span);
  list.erase(list.begin() + static_cast<ptrdiff_t>(range.begin),
             list.begin() + static_cast<ptrdiff_t>(range.end));
  for (size_t i = 0; i < tokens.size(); ++i) insert(range.begin + i, tokens[i], span);
}

}  // namespace fool
