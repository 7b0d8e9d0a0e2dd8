#include "suite/yaml_suite.h"

#include <algorithm>

#include "exit_status.h"
#include "host/yaml.h"
#include "suite/course_conventions.h"
#include "text.h"

namespace fool::cli {
namespace {

using host::YamlError;
using host::YamlNode;
using YamlKind = YamlNode::Kind;

constexpr std::string_view noOutputTexts[] = {"No output", "Execution completed. No output shown."};

// YAML allows no tab in indentation, but editors put them there.
std::string withoutTabs(std::string_view text) {
  constexpr size_t tabWidth = 4;
  std::string spaced;
  for (const std::string_view line : linesOf(text)) {
    const size_t start = spaced.size();
    for (const char c : line) {
      c == '\t' ? spaced.append(tabWidth - (spaced.size() - start) % tabWidth, ' ') : spaced += c;
    }
    spaced += '\n';
  }
  return spaced;
}

// The YAML reader would stop at a second document, and its cases would silently not run.
void rejectSecondDocument(std::string_view text) {
  int number = 0;
  bool started = false;
  bool ended = false;
  for (const std::string_view line : linesOf(text)) {
    const std::string_view content = trimmed(line.substr(0, line.find('#')));
    if (line.starts_with("---") || line.starts_with("...")) {
      ended = started;
    } else if (!content.empty() && !content.starts_with('%')) {
      if (ended) throw YamlError{number, "a suite is one YAML document, but another starts here"};
      started = true;
    }
    ++number;
  }
}

Expectation expectationFrom(std::string_view text) {
  text = trimmed(text);
  if (std::count(std::begin(noOutputTexts), std::end(noOutputTexts), text) > 0) return {};
  if (const auto numbers = parseIntegers(text)) return {.output = *numbers};
  return {.anyFailure = true};  // it is the old compiler's message
}

Case caseFrom(const YamlNode& title, const YamlNode& parts) {
  if (title.kind != YamlKind::Text) throw YamlError{title.line, "a case's title must be text"};
  const std::string name = "`" + title.text + "`";
  if (parts.kind != YamlKind::List || parts.children.size() != 2) {
    throw YamlError{title.line,
                    name + " must be a list of two items: the source and the expected text"};
  }
  const YamlNode& source = parts.children[0];
  const YamlNode& expected = parts.children[1];
  if (source.kind != YamlKind::Text) {
    throw YamlError{source.kind == YamlKind::Null ? title.line : source.line,
                    "the source of " + name + " is not text; if it holds `: `, start it with `|`"};
  }
  if (expected.kind != YamlKind::Text && expected.kind != YamlKind::Null) {
    throw YamlError{expected.line,
                    "the expected text of " + name + " is not text; put it between quotes"};
  }
  return {.name = title.text, .source = source.text, .expectation = expectationFrom(expected.text)};
}

// The language that makes sense of the most cases. Many are meant to fail, so one that only
// parses counts too.
std::string languageFor(const std::vector<Case>& cases, CompileOptions compile) {
  std::string best;
  int64_t bestScore = -1;
  for (const CourseConventions& conventions : courses) {
    compile.language = conventions.language;
    int64_t score = 0;
    for (const Case& test : cases) {
      const Program program(test.source, compile);
      const std::vector<Diagnostic>& found = program.diagnostics();
      const bool parses = std::none_of(found.begin(), found.end(), [](const Diagnostic& each) {
        return each.stage == "syntax" && each.severity == "error";
      });
      score += int{parses} + int{program.ok() && !test.expectation.anyFailure};
    }
    if (score > bestScore) best = conventions.language;
    bestScore = std::max(bestScore, score);
  }
  return best;
}

std::vector<Case> casesFrom(std::string_view bytes) {
  const std::string text = withoutTabs(withPlainSpaces(decodeText(bytes)));
  rejectSecondDocument(text);
  const YamlNode root = host::readYaml(text);
  if (root.kind == YamlKind::Null) throw YamlError{0, "the suite has no cases"};
  if (root.kind != YamlKind::Map) {
    throw YamlError{root.line, "a suite is a series of titles, each ending with `:`"};
  }
  std::vector<Case> cases;
  for (size_t i = 0; i < root.children.size(); i += 2) {
    cases.push_back(caseFrom(root.children[i], root.children[i + 1]));
  }
  return cases;
}

}  // namespace

Suite readYamlSuite(std::string_view bytes, const CompileOptions& compile) {
  if (bytes.size() > maxSourceBytes) {
    throw UsageError(compile.fileName + ": the suite is larger than the limit of 16 MB");
  }
  Suite suite;
  try {
    suite.cases = casesFrom(bytes);
  } catch (const YamlError& error) {
    throw UsageError(compile.fileName + ":" + std::to_string(error.line + 1) +
                     ": malformed suite: " + error.message);
  }

  CompileOptions forCases = compile;
  forCases.fileName.clear();
  if (forCases.language.empty()) forCases.language = languageFor(suite.cases, forCases);
  const CourseConventions* conventions = conventionsOf(forCases.language);
  suite.name = compile.fileName + " (" + forCases.language + ")";
  for (Case& test : suite.cases) {
    test.compile = forCases;
    test.expectation.onlyEndOfOutput = conventions != nullptr && conventions->suitesShowLastLine;
  }
  return suite;
}

}  // namespace fool::cli
