#include "suite/test_command.h"

#include <optional>
#include <utility>

#include "console.h"
#include "files.h"
#include "suite/comparison.h"
#include "suite/discovery.h"
#include "suite/judge.h"
#include "suite/junit.h"
#include "suite/parts.h"
#include "suite/random_programs.h"
#include "suite/report.h"

namespace fool::cli {

ExitStatus testCommand(const Options& given) {
  constexpr int64_t defaultStepsPerCase = 100'000'000;
  Options options = given;
  options.run.maxSteps = given.run.maxSteps.value_or(defaultStepsPerCase);
  const TestOptions& test = options.test;
  if (test.paths.empty() && test.generated == 0) {
    throw UsageError("name a suite or a folder, or use --compiler with --generate N");
  }
  if (!test.junit.empty()) requireWritable(test.junit);
  std::optional<StudentCompiler> student;
  if (test.compiler) student.emplace(*test.compiler, test.timeLimit);

  // All are read first, so that a malformed one is reported before any time is spent.
  std::vector<Suite> suites;
  for (const std::string& path : test.paths) {
    for (Suite& suite : findSuites(path, options.compile)) suites.push_back(std::move(suite));
  }

  Report report(!options.noColour && wantsColour(Stream::Output));
  for (const Suite& suite : suites) {
    report.beginSuite(suite.name, suite.cases.size());
    for (const Case& each : suite.cases) {
      report.beginCase(each.name);
      if (const std::string_view part = leftOutPartOf(each, options.generate); !part.empty()) {
        report.endCase({Verdict::Kind::Skipped, "it uses " + std::string(part)});
      } else {
        report.endCase(student ? compareCompilers(each, *student, options.run)
                               : judge(each, options.run));
      }
    }
  }
  if (student && test.generated > 0) tryRandomPrograms(*student, options, report);
  report.showSummary();
  if (!test.junit.empty()) writeFile(test.junit, junitXml(report.suites()));
  return report.count(Verdict::Kind::Failed) > 0 ? ExitStatus::Rejected : ExitStatus::Success;
}

}  // namespace fool::cli
