#include "checkup/exam/trial.h"

#include <algorithm>
#include <cctype>

#include "text.h"

namespace fool::cli::checkup {
namespace {

constexpr int64_t mostSteps = 200'000;
// Causes that name one mistake in the calling sequence, whatever is called.
constexpr std::string_view frameMistakes[] = {"unbalanced-stack",    "wrong-return-address",
                                              "frame-not-set",       "frame-not-restored",
                                              "wrong-frame-pointer", "static-chain"};

Program assembled(const std::string& assembly) {
  return Program(assembly, {.language = "svm", .fileName = "your assembly"});
}

// Their code may well need a few times the memory that ours does.
Result runOurs(const Program& program, const CompilerUnderTest& compiler) {
  return run(program,
             {.memory = std::min(compiler.memory().value_or(courseMemory), courseMemory) / 3,
              .maxSteps = mostSteps});
}

RunOptions theirMachine(const CompilerUnderTest& compiler, int64_t ourSteps) {
  // A correct translation is never this much slower, and a wrong one may loop for ever.
  return {.memory = compiler.memory(), .maxSteps = 50 * (ourSteps + 1000)};
}

std::string behaviourOf(const Result& result) {
  constexpr size_t mostShown = 12;
  std::string text = result.output.empty() ? "prints nothing" : "prints";
  for (size_t index = 0; index < std::min(result.output.size(), mostShown); ++index) {
    text.append(" ").append(std::to_string(result.output[index]));
  }
  if (result.output.size() > mostShown) text += " ...";
  if (result.status == Status::Limit) return text + ", and never ends";
  if (result.status == Status::Ok) return result.output.empty() ? text + ", and ends" : text;
  return text + ", and the machine stops: " + result.diagnostics.back().message;
}

const Diagnostic& firstErrorOf(const Program& program) {
  return *std::find_if(program.diagnostics().begin(), program.diagnostics().end(),
                       [](const Diagnostic& diagnostic) { return diagnostic.severity == "error"; });
}

bool usesOwnInstruction(const std::string& assembly, const Program& program,
                        const CompilerUnderTest& compiler) {
  const std::vector<std::string_view> lines = linesOf(assembly);
  return std::any_of(program.diagnostics().begin(), program.diagnostics().end(), [&](auto& error) {
    if (error.range.line > std::ssize(lines)) return false;
    const std::vector<std::string_view> words = wordsOf(lines[error.range.line - 1]);
    // The course's own instructions are in every grammar, and can be given wrong operands.
    return !words.empty() && compiler.hasInstruction(words[0]) &&
           !assembled(std::string(words[0])).ok() &&
           !assembled("l: " + std::string(words[0]) + " l").ok();
  });
}

void blameLine(int line, std::string_view cause, const Answer& explained,
               const CompilerUnderTest& compiler, Finding& finding) {
  if (line < 1 || line > std::ssize(explained.origins)) return;
  const std::vector<std::string_view> nodes = wordsOf(explained.origins[line - 1]);
  if (nodes.empty()) return;
  // A `print` that runs once too often is the doing of the node around it.
  const bool isInnocent = (cause == "wrong-output" || cause == "evaluated-twice") &&
                          nodes.size() > 1 && nodes[0] == "PrintNode" &&
                          !nodes[1].starts_with("Prog");
  const std::string node(nodes[isInnocent ? 1 : 0]);
  finding.where = compiler.visitorOf(Stage::Code, node);
  finding.whereNote =
      "visitNode(" + node + ") emits line " + std::to_string(line) + " of the assembly";
}

BugSignature diagnoseWrongCode(const std::string& source, const Answer& explained,
                               const CompilerUnderTest& compiler, Finding& finding) {
  const Program theirs = assembled(finding.assembly);
  if (!theirs.ok()) {
    const Diagnostic& error = firstErrorOf(theirs);
    finding.evidence = error.rendered;
    blameLine(error.range.line, error.code, explained, compiler, finding);
    return {error.code + " " + finding.where, true};
  }
  const Program ours = compiled(source);
  const Comparison comparison =
      compare(ours, theirs, theirMachine(compiler, runOurs(ours, compiler).steps));
  if (!comparison.difference) return {};
  const Comparison::Difference& difference = *comparison.difference;
  finding.explanation = difference.message;
  finding.hint = difference.help;
  blameLine(difference.assembly.line, difference.cause, explained, compiler, finding);
  // With no place to go by, one wrong instruction that several operators use is one bug.
  const std::vector<std::string_view> lines = linesOf(finding.assembly);
  const std::string_view instruction =
      trimmed(lines[std::clamp<size_t>(difference.assembly.line, 1, lines.size()) - 1]);
  for (const char* arithmetic : {"add", "sub", "mult", "div"}) {
    const bool isOwnFault =
        difference.cause == "wrong-operator" || difference.cause == "wrong-value";
    if (finding.where.empty() && isOwnFault && instruction.starts_with(arithmetic))
      return {arithmetic, true};
  }
  // A bad offset or table entry is read in one place, whichever declaration it comes from.
  const bool isOneMistake = std::find(std::begin(frameMistakes), std::end(frameMistakes),
                                      difference.cause) != std::end(frameMistakes);
  return {difference.cause + " " + finding.where, isOneMistake};
}

}  // namespace

std::string endOfText(std::string_view text, size_t count) {
  std::vector<std::string_view> lines = linesOf(text);
  std::erase_if(lines, [](std::string_view line) { return trimmed(line).empty(); });
  std::string last;
  for (size_t index = lines.size() - std::min(count, lines.size()); index < lines.size(); ++index) {
    last.append(lines[index].substr(0, 200)) += '\n';
  }
  return last;
}

Program compiled(const std::string& source) {
  return Program(source, {.language = "lcmc"});
}

bool isFit(const std::string& source, const CompilerUnderTest& compiler) {
  return runOurs(compiled(source), compiler).status == Status::Ok;
}

Result runTheirs(const std::string& assembly, const CompilerUnderTest& compiler, int64_t ourSteps,
                 bool sanitize) {
  RunOptions options = theirMachine(compiler, ourSteps);
  options.sanitize = sanitize;
  return run(assembled(assembly), options);
}

Trial tryCorrect(const std::string& source, CompilerUnderTest& compiler) {
  const Result ours = runOurs(compiled(source), compiler);
  if (ours.status != Status::Ok) return {Trial::Verdict::Unfit};
  Trial trial{.verdict = Trial::Verdict::Wrong,
              .answer = compiler.answer(source, CompilerUnderTest::Request::Compile),
              .expected = behaviourOf(ours)};
  const Answer& answer = trial.answer;
  if (answer.outcome != Answer::Outcome::Accepted) trial.expected = "it compiles";
  if (answer.outcome == Answer::Outcome::Crashed) {
    trial.kind = Finding::Kind::Crash;
    trial.actual = answer.failure;
    return trial;
  }
  if (answer.outcome == Answer::Outcome::Rejected) {
    trial.kind = Finding::Kind::RejectsCorrect;
    trial.actual = "it reports an error";
    return trial;
  }
  const Program assembly = assembled(answer.assembly);
  if (!assembly.ok()) {
    if (usesOwnInstruction(answer.assembly, assembly, compiler)) {
      trial.verdict = Trial::Verdict::OwnInstruction;
    }
    trial.actual = "its assembly is not valid: " + firstErrorOf(assembly).message;
    return trial;
  }
  const Result theirs = run(assembly, theirMachine(compiler, ours.steps));
  if (theirs.status == Status::Ok && theirs.output == ours.output)
    trial.verdict = Trial::Verdict::Right;
  trial.actual = behaviourOf(theirs);
  return trial;
}

BugSignature diagnoseCrash(const Answer& answer, Finding& finding) {
  finding.actual = answer.failure;
  finding.where = answer.place;
  finding.whereNote = answer.stuck ? "it was stopped here" : "it happens here";
  finding.evidence = endOfText(answer.printed, 4);
  // A loop is stopped at any of its lines, and most methods of a visitor have one name.
  if (answer.stuck)
    return {"stuck " + answer.method,
            !answer.method.empty() && !answer.method.ends_with(".visitNode")};
  if (answer.place.empty()) return {answer.failure, false};
  return {"crash " + std::to_string(static_cast<int>(answer.stage)) + " " + answer.place, true};
}

BugSignature diagnose(const std::string& source, const Trial& trial, CompilerUnderTest& compiler,
                      Finding& finding) {
  finding.kind = trial.kind;
  finding.program = source;
  finding.assembly = trial.answer.assembly;
  finding.expected = trial.expected;
  finding.actual = trial.actual;
  if (trial.kind == Finding::Kind::Crash) return diagnoseCrash(trial.answer, finding);

  Answer explained = compiler.isQuick()
                         ? compiler.answer(source, CompilerUnderTest::Request::Explain)
                         : trial.answer;
  if (trial.kind == Finding::Kind::RejectsCorrect) {
    finding.evidence = endOfText(trial.answer.printed, 4);
    finding.where = explained.place;
    finding.whereNote = "it reports the error here";
    return {"rejects " + finding.where, false};
  }
  // Being watched may change what a generator does that looks into its own strings.
  if (explained.assembly != trial.answer.assembly) explained.origins.clear();
  return diagnoseWrongCode(source, explained, compiler, finding);
}

}  // namespace fool::cli::checkup
