#include "checkup/java/java_file.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "files.h"
#include "fool/fool.h"
#include "paths.h"

namespace fool::cli::checkup {
namespace {

bool isInName(unsigned char c) {
  return std::isalnum(c) != 0 || c == '_' || c == '$' || c == '.' || c >= 0x80;
}

// Just past the comment, literal, name or sign that starts here.
size_t endOfWord(std::string_view text, size_t start) {
  const auto past = [&](std::string_view opening, std::string_view closing) {
    const size_t at = text.find(closing, start + opening.size());
    return at == text.npos ? text.size() : at + closing.size();
  };
  const std::string_view rest = text.substr(start);
  if (rest.starts_with("//")) return past("//", "\n");
  if (rest.starts_with("/*")) return past("/*", "*/");
  if (rest.starts_with(R"(""")")) return past(R"(""")", R"(""")");
  size_t end = start + 1;
  if (rest[0] == '"' || rest[0] == '\'') {
    while (end < text.size() && text[end] != rest[0] && text[end] != '\n') {
      end += text[end] == '\\' ? 2 : 1;
    }
    return std::min(end + 1, text.size());
  }
  while (isInName(rest[0]) && end < text.size() && isInName(text[end])) ++end;
  return end;
}

bool fits(std::string_view word, std::string_view pattern) {
  const bool anyStart = pattern.starts_with('*');
  const bool anyEnd = pattern.ends_with('*');
  if (anyStart) pattern.remove_prefix(1);
  if (anyEnd && !pattern.empty()) pattern.remove_suffix(1);
  if (anyStart && anyEnd) return word.find(pattern) != word.npos;
  return anyStart ? word.ends_with(pattern) : anyEnd ? word.starts_with(pattern) : word == pattern;
}

}  // namespace

JavaFile::JavaFile(std::string filePath)
    : path(std::move(filePath)),
      name(withoutExtension(fileNameOf(path))),
      text(decodeText(readFile(path))),
      isGenerated(text.starts_with("// Generated from")) {
  for (size_t at = 0; at < text.size();) {
    const size_t end = endOfWord(text, at);
    const bool isComment = text[at] == '/' && end > at + 1;
    if (!isComment && std::isspace(static_cast<unsigned char>(text[at])) == 0) {
      words.push_back({text.substr(at, end - at), at});
    }
    at = end;
  }
  if (const auto at = find({"package", "*", ";"})) package = words[*at + 1].text;
  for (auto at = find({"import", "*", "*"}); at; at = find({"import", "*", "*"}, *at + 1)) {
    imports.push_back(words[*at + (words[*at + 1].text == "static" ? 2 : 1)].text);
  }
}

std::optional<size_t> JavaFile::find(std::initializer_list<std::string_view> pattern,
                                     size_t from) const {
  const auto found = std::search(
      words.begin() + static_cast<ptrdiff_t>(from), words.end(), pattern.begin(), pattern.end(),
      [](const Word& word, std::string_view part) { return fits(word.text, part); });
  if (found == words.end()) return {};
  return found - words.begin();
}

int JavaFile::lineOf(size_t word) const {
  const std::string_view before = std::string_view(text).substr(0, words[word].offset);
  return 1 + static_cast<int>(std::count(before.begin(), before.end(), '\n'));
}

}  // namespace fool::cli::checkup
