#include "svm/assembly_lexer.h"

#include <algorithm>

#include "source/characters.h"

namespace fool {
namespace {

bool startsName(char c) {
  return isLetter(c) || c == '_' || c == '$' || c == '.';
}

}  // namespace

std::vector<AssemblyToken> assemblyTokens(std::string_view text) {
  using Kind = AssemblyToken::Kind;
  const auto size = static_cast<uint32_t>(text.size());
  const auto at = [&](uint32_t offset) { return offset < size ? text[offset] : '\0'; };

  std::vector<AssemblyToken> tokens;
  for (uint32_t end = skipBlanks(text, 0); end < size; end = skipBlanks(text, end)) {
    const uint32_t begin = end++;
    const char first = text[begin];
    if (first == '/' && at(end) == '/') {
      end = static_cast<uint32_t>(std::min(text.find('\n', end), text.size()));
    } else if (first == '/' && at(end) == '*') {
      const size_t close = text.find("*/", end + 1);
      if (close == std::string_view::npos) {
        tokens.push_back({Kind::UnterminatedComment, {begin, begin + 2}});
        break;
      }
      end = static_cast<uint32_t>(close) + 2;
    } else if (startsName(first)) {
      while (startsName(at(end)) || isDigit(at(end))) ++end;
      tokens.push_back({Kind::Name, {begin, end}});
    } else if (isDigit(first) || (first == '-' && isDigit(at(end)))) {
      while (isDigit(at(end))) ++end;
      tokens.push_back({Kind::Number, {begin, end}});
    } else if (first == ':' && !tokens.empty() && tokens.back().kind == Kind::Name) {
      tokens.back().kind = Kind::Definition;
    } else {
      while (isContinuationByte(at(end))) ++end;
      tokens.push_back({Kind::Stray, {begin, end}});
    }
  }
  tokens.push_back({Kind::End, {size, size}});
  return tokens;
}

}  // namespace fool
