#include "text.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "fool/fool.h"

namespace fool::cli {

std::string_view trimmed(std::string_view text) {
  const size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string_view> linesOf(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
  }
  return lines;
}

std::vector<std::string_view> wordsOf(std::string_view text) {
  std::vector<std::string_view> words;
  for (text = trimmed(text); !text.empty(); text = trimmed(text.substr(words.back().size()))) {
    words.push_back(text.substr(0, text.find_first_of(blanks)));
  }
  return words;
}

std::string withPlainSpaces(std::string_view text) {
  constexpr std::pair<std::string_view, std::string_view> replacements[] = {
      {"\u00A0", " "}, {"\u2007", " "}, {"\u2009", " "}, {"\u202F", " "}, {"\u200B", ""},
      {"\u200C", ""},  {"\u200D", ""},  {"\u2060", ""},  {"\uFEFF", ""}};
  std::string plain;
  while (!text.empty()) {
    std::pair<std::string_view, std::string_view> next{text.substr(0, 1), text.substr(0, 1)};
    for (const auto& replacement : replacements) {
      if (text[0] == replacement.first[0] && text.starts_with(replacement.first)) {
        next = replacement;
      }
    }
    plain += next.second;
    text.remove_prefix(next.first.size());
  }
  return plain;
}

std::string replaced(std::string text, std::string_view old, std::string_view with) {
  for (size_t at = text.find(old); at != std::string::npos; at = text.find(old, at + with.size())) {
    text.replace(at, old.size(), with);
  }
  return text;
}

std::string indented(std::string_view text, std::string_view prefix) {
  std::string result;
  for (const std::string_view line : linesOf(text)) {
    if (!line.empty()) result.append(prefix).append(printableText(line));
    result += '\n';
  }
  return result;
}

// XML cannot hold control characters, U+FFFE or U+FFFF at all, not even escaped.
std::string xmlEscaped(std::string_view text) {
  std::string xml;
  for (const char c : printableText(text)) {
    switch (c) {
      case '<': xml += "&lt;"; break;
      case '>': xml += "&gt;"; break;
      case '&': xml += "&amp;"; break;
      case '"': xml += "&quot;"; break;
      default: xml += c;
    }
    if (xml.ends_with("\xEF\xBF\xBE") || xml.ends_with("\xEF\xBF\xBF")) xml.back() = '\xBD';
  }
  return xml;
}

std::optional<int32_t> parseInteger(std::string_view word) {
  if (word.starts_with('+') && !word.starts_with("+-")) word.remove_prefix(1);
  int32_t value = 0;
  const char* end = word.data() + word.size();
  const auto parsed = std::from_chars(word.data(), end, value);
  if (parsed.ec != std::errc() || parsed.ptr != end) return {};
  return value;
}

std::optional<std::vector<int32_t>> parseIntegers(std::string_view text) {
  std::vector<int32_t> values;
  for (const std::string_view word : wordsOf(text)) {
    const auto value = parseInteger(word);
    if (!value) return {};
    values.push_back(*value);
  }
  return values;
}

}  // namespace fool::cli
