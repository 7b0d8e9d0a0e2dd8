#include "suite/junit.h"

#include <map>
#include <span>
#include <string_view>
#include <utility>

#include "text.h"

namespace fool::cli {
namespace {

std::string attribute(const std::string& name, std::string_view value) {
  return " " + name + "=\"" + xmlEscaped(value) + "\"";
}

std::string totalsOf(std::span<const SuiteOutcome> suites) {
  const size_t failed = countCases(suites, Verdict::Kind::Failed);
  const size_t skipped = countCases(suites, Verdict::Kind::Skipped);
  const size_t all = countCases(suites, Verdict::Kind::Passed) + failed + skipped;
  return attribute("tests", std::to_string(all)) + attribute("failures", std::to_string(failed)) +
         attribute("errors", "0") + attribute("skipped", std::to_string(skipped));
}

// Some readers, such as GitLab's, keep only the first of the cases that share a name.
class UniqueNames {
 public:
  std::string take(const std::string& suite, const std::string& wanted) {
    std::string name = wanted;
    int& copies = taken_[{suite, wanted}];
    while (copies > 0 && taken_.contains({suite, name})) {
      name = wanted + " (" + std::to_string(++copies) + ")";
    }
    ++taken_[{suite, name}];
    return name;
  }

 private:
  std::map<std::pair<std::string, std::string>, int> taken_;
};

std::string testCaseXml(const SuiteOutcome& suite, const SuiteOutcome::CaseOutcome& outcome,
                        UniqueNames& names) {
  const Verdict& verdict = outcome.verdict;
  std::string xml = "    <testcase" + attribute("name", names.take(suite.name, outcome.name)) +
                    attribute("classname", suite.name) +
                    attribute("time", std::to_string(outcome.seconds));
  if (verdict.kind == Verdict::Kind::Passed) return xml + "/>\n";
  const std::string element = verdict.kind == Verdict::Kind::Failed ? "failure" : "skipped";
  xml += ">\n      <" + element + attribute("message", verdict.reason) + ">";
  for (const std::string_view line : linesOf(verdict.details)) xml += xmlEscaped(line) + '\n';
  return xml + "</" + element + ">\n    </testcase>\n";
}

}  // namespace

std::string junitXml(const std::vector<SuiteOutcome>& suites) {
  std::string xml =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + totalsOf(suites) + ">\n";
  UniqueNames names;
  for (const SuiteOutcome& suite : suites) {
    xml.append("  <testsuite")
        .append(attribute("name", suite.name))
        .append(totalsOf({&suite, 1})) += ">\n";
    for (const auto& outcome : suite.cases) xml += testCaseXml(suite, outcome, names);
    xml += "  </testsuite>\n";
  }
  return xml + "</testsuites>\n";
}

}  // namespace fool::cli
