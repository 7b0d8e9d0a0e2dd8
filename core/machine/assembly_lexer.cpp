#include "machine/assembly_lexer.h"

#include <algorithm>

#include "compiler/source/characters.h"

namespace fool {
namespace {

// In UTF-8, the letters of Latin-1 start with this byte.
constexpr char latinLetter = '\xC3';

}  // namespace

std::vector<AssemblyToken> assemblyTokens(std::string_view text, AssemblySyntax syntax) {
  using Kind = AssemblyToken::Kind;
  const auto size = static_cast<uint32_t>(text.size());
  const auto at = [&](uint32_t offset) { return offset < size ? text[offset] : '\0'; };
  const bool isPgdp = syntax == AssemblySyntax::Pgdp;
  const auto startsName = [&](char c) {
    return isLetter(c) || c == '_' || c == '$' || c == '.' || (isPgdp && c == latinLetter);
  };

  std::vector<AssemblyToken> tokens;
  const auto add = [&](Kind kind, Span span) {
    const uint32_t gap = tokens.empty() ? 0 : tokens.back().span.end;
    const bool startsLine = text.substr(gap, span.begin - gap).find('\n') != std::string_view::npos;
    tokens.push_back({kind, startsLine, span});
  };
  for (uint32_t end = skipBlanks(text, 0); end < size; end = skipBlanks(text, end)) {
    const uint32_t begin = end++;
    const char first = text[begin];
    if (first == '#' || (first == '/' && at(end) == '/') || (isPgdp && first == ';')) {
      end = static_cast<uint32_t>(std::min(text.find('\n', end), text.size()));
    } else if (first == '/' && at(end) == '*') {
      const size_t close = text.find("*/", end + 1);
      if (close == std::string_view::npos) {
        add(Kind::UnterminatedComment, {begin, begin + 2});
        break;
      }
      end = static_cast<uint32_t>(close) + 2;
    } else if (startsName(first)) {
      while (startsName(at(end)) || isDigit(at(end)) || isContinuationByte(at(end))) ++end;
      add(Kind::Name, {begin, end});
    } else if (isDigit(first) || (first == '-' && isDigit(at(end)))) {
      while (isDigit(at(end))) ++end;
      add(Kind::Number, {begin, end});
    } else if (first == ':' && !tokens.empty() && tokens.back().kind == Kind::Name) {
      tokens.back().kind = Kind::Definition;
    } else {
      while (isContinuationByte(at(end))) ++end;
      add(Kind::Stray, {begin, end});
    }
  }
  add(Kind::End, {size, size});
  return tokens;
}

}  // namespace fool
