#include "suite/comparison.h"

#include <algorithm>

#include "suite/judge.h"
#include "suite/traditions.h"
#include "text.h"

namespace fool::cli {
namespace {

using Attempt = StudentCompiler::Attempt;

Verdict skipped(std::string reason) {
  return {Verdict::Kind::Skipped, std::move(reason)};
}

std::string whatItSaid(const Finished& process) {
  constexpr size_t mostLines = 12;
  constexpr size_t mostBytes = 2000;
  const std::string said = (process.errors + process.output).substr(0, mostBytes);
  std::vector<std::string_view> lines = linesOf(trimmed(said));
  lines.resize(std::min(lines.size(), mostLines));
  std::string text = lines.empty() ? "" : "it printed:\n";
  for (const std::string_view line : lines) text += indented(line, "  ");
  return text;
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

// Assembly that names its own flavour is taken at its word.
Program assembleAttempt(const Attempt& attempt, const Tradition& tradition) {
  const std::string& text = attempt.file ? *attempt.file : attempt.process.output;
  const bool namesFlavour = text.find("fool: lang=svm") != std::string::npos;
  return Program(text, {.language = namesFlavour ? "" : std::string(tradition.assembly),
                        .fileName = "yours.asm"});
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
    return Verdict::failure("its assembly runs past a fault",
                            details + renderedErrors(ours.diagnostics));
  }
  return Verdict::failure("its assembly prints something else",
                          details + outputDiff(ours.output, theirs.output));
}

}  // namespace

Verdict compareCompilers(const Case& test, const StudentCompiler& student, RunOptions options) {
  if (!test.defect.empty()) return Verdict::failure(test.defect);
  const Program reference(test.source, test.compile);
  const Tradition* tradition = traditionOf(reference.language());
  if (tradition == nullptr) return skipped("it is assembly already");

  const Attempt attempt = student.compile(test);
  const Finished& process = attempt.process;
  const Program assembly = assembleAttempt(attempt, *tradition);
  const bool wroteSomething = !trimmed(attempt.file.value_or(process.output)).empty();

  if (!reference.ok() && !process.timedOut) {
    // Many compilers print their errors and still exit with 0.
    if (!process.succeeded || !wroteSomething || (!attempt.file && !assembly.ok())) return {};
    return Verdict::failure("it accepts a program that has an error",
                            renderedErrors(reference.diagnostics()));
  }

  // The course's compiler goes on to run what it wrote, so a crash or a hang may be the fault of
  // the assembly, which the sanitizer explains better.
  if (reference.ok() && wroteSomething && (process.succeeded || attempt.file)) {
    if (!assembly.ok()) {
      return Verdict::failure("what it wrote is not valid assembly",
                              renderedErrors(assembly.diagnostics()));
    }
    options.input = test.input;
    Verdict verdict = compareRuns(reference, assembly, options);
    if (verdict.kind != Verdict::Kind::Passed || !process.timedOut) return verdict;
  }
  const char* reason = process.timedOut    ? "it does not finish within the time limit"
                       : process.succeeded ? "it writes no assembly, to FILE.asm or standard output"
                                           : "it rejects a correct program";
  return Verdict::failure(reason, whatItSaid(process));
}

}  // namespace fool::cli
