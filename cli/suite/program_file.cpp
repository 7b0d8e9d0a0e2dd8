#include "suite/program_file.h"

#include <utility>

#include "text.h"

namespace fool::cli {
namespace {

struct CommentLine {
  std::string_view text;
  int number;
};

std::vector<CommentLine> commentLines(std::string_view source) {
  std::vector<CommentLine> comments;
  int number = 0;
  bool inBlock = false;
  for (std::string_view rest : linesOf(source)) {
    ++number;
    while (!rest.empty()) {
      if (inBlock) {
        const size_t end = rest.find("*/");
        comments.push_back({rest.substr(0, end), number});
        inBlock = end == std::string_view::npos;
        rest = inBlock ? "" : rest.substr(end + 2);
      } else if (rest.starts_with("//")) {
        comments.push_back({std::exchange(rest, {}).substr(2), number});
      } else {
        inBlock = rest.starts_with("/*");
        rest.remove_prefix(inBlock ? 2 : 1);
      }
    }
  }
  return comments;
}

// Gives what is wrong with the directive, or nothing.
std::string applyDirective(std::string_view name, std::string_view value, int line, Case& test) {
  Expectation& expected = test.expectation;
  if (name == "input" || name == "expect output") {
    const auto numbers = parseIntegers(value);
    if (!numbers) return "takes integers, with spaces between them";
    std::vector<int32_t>& list = name == "input" ? test.input : expected.output;
    list.insert(list.end(), numbers->begin(), numbers->end());
  } else if (name == "expect result" || name == "expect live") {
    const auto number = parseInteger(value);
    if (!number) return "takes one integer";
    (name == "expect result" ? expected.result : expected.live) = number;
  } else if (name == "expect error" || name == "expect warning" || name == "expect fault") {
    if (wordsOf(value).size() != 1) return "takes one code; `fool explain` lists them";
    if (name == "expect fault") expected.fault = value;
    if (name == "expect error") expected.errors.push_back({std::string(value), line});
    if (name == "expect warning") expected.warnings.push_back({std::string(value), line});
  } else if (name.starts_with("expect ") && wordsOf(name).size() == 2) {
    return "is unknown: a test can expect output, result, live, error, warning or fault";
  }
  return {};
}

}  // namespace

Case readProgramCase(std::string bytes, const CompileOptions& compile) {
  Case test{.name = compile.fileName, .source = std::move(bytes), .compile = compile};
  const std::string text = withPlainSpaces(decodeText(test.source));
  for (const CommentLine& comment : commentLines(text)) {
    std::string_view line = trimmed(comment.text);
    if (line.starts_with('*')) line = trimmed(line.substr(1));
    const size_t colon = line.find(':');
    if (colon == std::string_view::npos) continue;
    const std::string_view name = line.substr(0, colon);
    const std::string mistake =
        applyDirective(name, trimmed(line.substr(colon + 1)), comment.number, test);
    if (!mistake.empty() && test.defect.empty()) {
      test.defect = "line " + std::to_string(comment.number) + ": `";
      test.defect.append(name).append(":` ").append(mistake);
    }
  }
  return test;
}

}  // namespace fool::cli
