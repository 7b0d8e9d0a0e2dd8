#include "suite/comparison.h"

#include <algorithm>

#include "suite/course_conventions.h"
#include "suite/judge.h"
#include "text.h"

namespace fool::cli {
namespace {

using Attempt = StudentCompiler::Attempt;

Verdict skipped(std::string reason) {
  return {Verdict::Kind::Skipped, std::move(reason)};
}

std::string whatItSaid(const Attempt& attempt) {
  return attempt.lastLines.empty()
             ? ""
             : "it printed:\n" + indented(replaced(attempt.lastLines, "\t", "    "), "  ");
}

Verdict ignoredArgumentVerdict(const Attempt& attempt, bool isCorrect) {
  const bool fails = attempt.assembly.empty() && attempt.process.exitStatus.value_or(0) != 0;
  std::string details = "it does the same for a file that does not exist";
  if (fails) details += ", so it may also fail before it gets that far";
  if (!attempt.assemblyFile.empty()) details += ": it writes " + attempt.assemblyFile;
  details += "\nmake it compile the file that `{}` stands for (in Java, args[0])\n";
  const bool rejects = fails && isCorrect && attempt.crash.empty();
  return Verdict::failure(rejects ? "it rejects a correct program, and ignores its argument"
                                  : "it ignores its argument",
                          details + whatItSaid(attempt));
}

std::string outputLine(const char* whose, const std::vector<int32_t>& output) {
  constexpr size_t mostShown = 20;
  std::string line = whose;
  for (size_t i = 0; i < std::min(output.size(), mostShown); ++i) {
    line.append(" ").append(std::to_string(output[i]));
  }
  if (output.empty()) line += " (nothing)";
  return line + (output.size() > mostShown ? " ...\n" : "\n");
}

bool endedWith(const Result& result, std::string_view code) {
  return result.status != Status::Ok && result.diagnostics.back().code == code;
}

Verdict compareRuns(const Program& reference, const Program& assembly, RunOptions options) {
  const Result ours = run(reference, options);
  if (ours.status == Status::Limit) return skipped("the program does not end within the limits");

  // A correct translation is never this much slower, and a wrong one may loop for ever.
  constexpr int64_t slack = 100;
  RunOptions forTheirs = options;
  forTheirs.sanitize = true;
  forTheirs.maxSteps = slack * (ours.steps + 1000);
  const Result theirs = run(assembly, forTheirs);

  options.memory = options.memory.value_or(assembly.memory());
  if (theirs.status == Status::Fault && endedWith(run(reference, options), "out-of-memory")) {
    return skipped("the program needs more than " + std::to_string(*options.memory) + " words");
  }
  // Where the program itself faults, how the other machine notices does not matter.
  if (theirs.status == ours.status && theirs.output == ours.output) return {};

  std::string details =
      outputLine("our output: ", ours.output) + outputLine("your output:", theirs.output);
  if (theirs.status != Status::Ok && theirs.status != ours.status) {
    return Verdict::failure("its assembly stops with " + theirs.diagnostics.back().code,
                            details + renderedErrors(theirs.diagnostics));
  }
  if (theirs.status != ours.status) {
    return Verdict::failure("its assembly continues where it should stop with a fault",
                            details + renderedErrors(ours.diagnostics));
  }
  return Verdict::failure("its assembly prints something else",
                          details + outputDiff(ours.output, theirs.output));
}

}  // namespace

Verdict compareCompilers(const Case& test, const StudentCompiler& student, RunOptions options) {
  if (!test.defect.empty()) return Verdict::failure(test.defect);
  const Program reference(test.source, test.compile);
  const CourseConventions* conventions = conventionsOf(reference.language());
  if (conventions == nullptr) return skipped("it is assembly already");

  Case withLanguage = test;
  withLanguage.compile.language = reference.language();
  const bool wasKnownToIgnore = student.ignoresArgument();
  const Attempt attempt = student.compile(withLanguage);
  switch (attempt.kind) {
    case Attempt::Kind::IgnoredArgument:
      if (wasKnownToIgnore) return Verdict::failure("it ignores its argument");
      return ignoredArgumentVerdict(attempt, reference.ok());
    case Attempt::Kind::TimeOut:
      return Verdict::failure("it does not finish within the time limit", whatItSaid(attempt));
    case Attempt::Kind::Crash:
      return Verdict::failure("it crashes with " + attempt.crash, whatItSaid(attempt));
    case Attempt::Kind::Rejection:
      if (!reference.ok()) return {};
      return Verdict::failure(attempt.process.succeeded()
                                  ? "it writes no assembly, to FILE.asm or standard output"
                                  : "it rejects a correct program",
                              whatItSaid(attempt));
    case Attempt::Kind::Assembly: break;
  }

  const Program assembly = assembleAs(attempt.assembly, conventions->assembly);
  if (!reference.ok()) {
    // Many compilers print their errors among their output, and still exit with 0.
    if (attempt.failedAfterWriting() || (attempt.assemblyFile.empty() && !assembly.ok())) return {};
    return Verdict::failure("it accepts a program that has an error",
                            renderedErrors(reference.diagnostics()));
  }
  // The course's compiler goes on to run what it wrote, so a later crash may be the fault of the
  // assembly, which the sanitizer explains better.
  if (!assembly.ok()) {
    return Verdict::failure("what it wrote is not valid assembly",
                            renderedErrors(assembly.diagnostics()));
  }
  options.input = test.input;
  return compareRuns(reference, assembly, options);
}

}  // namespace fool::cli
