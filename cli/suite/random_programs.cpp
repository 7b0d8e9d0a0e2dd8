#include "suite/random_programs.h"

#include "exit_status.h"
#include "suite/comparison.h"
#include "text.h"

namespace fool::cli {
namespace {

constexpr const char* languageTaughtToday = "lcmc";

// Only the same kind of failure counts, so that shrinking does not wander off to another bug.
Verdict shrunkFailure(Case test, Verdict failure, const StudentCompiler& student,
                      const RunOptions& options) {
  const std::string reason = failure.reason;
  test.source = shrink(Program(test.source, test.compile), [&](const std::string& candidate) {
    test.source = candidate;
    return compareCompilers(test, student, options).reason == reason;
  });
  const Verdict smaller = compareCompilers(test, student, options);
  if (smaller.reason == reason) failure = smaller;
  failure.details =
      "the smallest program found:\n\n" + indented(test.source, "  ") + "\n" + failure.details;
  return failure;
}

}  // namespace

std::string randomProgram(const GenerateOptions& options) {
  std::string program = generate(options);
  if (program.empty()) {
    throw UsageError("programs are generated in source languages, and " + options.language +
                     " is assembly");
  }
  return program;
}

void tryRandomPrograms(const StudentCompiler& student, const Options& options, Report& report) {
  GenerateOptions wanted = options.generate;
  if (wanted.language.empty()) wanted.language = languageTaughtToday;
  report.beginSuite("random " + wanted.language + " programs", options.test.generated);
  for (int count = 0; count < options.test.generated; ++count, ++wanted.seed) {
    const Case test{.name = "seed " + std::to_string(wanted.seed),
                    .source = randomProgram(wanted),
                    .compile = {.language = wanted.language}};
    report.beginCase(test.name);
    const Verdict verdict = compareCompilers(test, student, options.run);
    if (student.ignoresArgument()) return report.endCase(verdict);
    if (verdict.kind == Verdict::Kind::Failed) {
      report.showActivity(test.name + " fails; shrinking it");
      return report.endCase(shrunkFailure(test, verdict, student, options.run));
    }
    report.endCase(verdict);
  }
}

}  // namespace fool::cli
