#include "suite/junit.h"

#include <string_view>

#include "text.h"

namespace fool::cli {
namespace {

// XML cannot hold control characters, U+FFFE or U+FFFF at all, not even escaped.
std::string escaped(std::string_view text) {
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

std::string attribute(const std::string& name, std::string_view value) {
  return " " + name + "=\"" + escaped(value) + "\"";
}

template <class Outcomes>
std::string totalsOf(const Outcomes& outcomes) {
  const size_t failed = outcomes.count(Verdict::Kind::Failed);
  const size_t skipped = outcomes.count(Verdict::Kind::Skipped);
  const size_t all = outcomes.count(Verdict::Kind::Passed) + failed + skipped;
  return attribute("tests", std::to_string(all)) + attribute("failures", std::to_string(failed)) +
         attribute("errors", "0") + attribute("skipped", std::to_string(skipped));
}

std::string testCaseXml(const SuiteOutcome& suite, const SuiteOutcome::CaseOutcome& outcome) {
  const Verdict& verdict = outcome.verdict;
  std::string xml = "    <testcase" + attribute("name", outcome.name) +
                    attribute("classname", suite.name) +
                    attribute("time", std::to_string(outcome.seconds));
  if (verdict.kind == Verdict::Kind::Passed) return xml + "/>\n";
  const std::string element = verdict.kind == Verdict::Kind::Failed ? "failure" : "skipped";
  xml += ">\n      <" + element + attribute("message", verdict.reason) + ">";
  for (const std::string_view line : linesOf(verdict.details)) xml += escaped(line) + '\n';
  return xml + "</" + element + ">\n    </testcase>\n";
}

}  // namespace

std::string junitXml(const Report& report) {
  std::string xml =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + totalsOf(report) + ">\n";
  for (const SuiteOutcome& suite : report.suites()) {
    xml.append("  <testsuite").append(attribute("name", suite.name)).append(totalsOf(suite)) +=
        ">\n";
    for (const auto& outcome : suite.cases) xml += testCaseXml(suite, outcome);
    xml += "  </testsuite>\n";
  }
  return xml + "</testsuites>\n";
}

}  // namespace fool::cli
