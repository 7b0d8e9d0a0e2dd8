#include "checkup/exam/layout.h"

#include <vector>

#include "text.h"

namespace fool::cli::checkup {

std::string laidOut(std::string_view program) {
  const std::vector<std::string_view> words = wordsOf(program);
  std::string text;
  std::vector<size_t> indents{0};
  std::vector<size_t> lets;  // the indentation of each open one
  bool inClassHeader = false;
  const auto atLineStart = [&] { return text.empty() || text.back() == '\n'; };
  for (size_t index = 0; index < words.size(); ++index) {
    const std::string_view word = words[index];
    if (word == "let" && words[index + 1] == "in") {
      ++index;
      continue;
    }
    const bool opensClass = inClassHeader && word == "{";
    const bool closesClass = word == "{}" || (word == "}" && atLineStart());
    size_t indent = indents.back();
    if (word == "let") {
      if (!atLineStart()) {
        text += '\n';
        ++indent;
      }
      lets.push_back(indent);
    } else if (word == "in") {
      indents.pop_back();
      indent = lets.back();
      lets.pop_back();
    } else if (closesClass && word == "}") {
      indents.pop_back();
      indent = indents.back();
    }
    text.append(atLineStart() ? 2 * indent : 1, ' ').append(word);
    if (word == "let" || opensClass) indents.push_back(indent + 1);
    if (word == "let" || opensClass || closesClass || word.ends_with(';')) text += '\n';
    inClassHeader = word == "class" || (inClassHeader && !opensClass && !closesClass);
  }
  return text;
}

}  // namespace fool::cli::checkup
