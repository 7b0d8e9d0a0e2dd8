#include "checkup/command_compiler.h"

#include "exit_status.h"
#include "suite/student_compiler.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

using Attempt = StudentCompiler::Attempt;

// "File.java:LINE" of the innermost call in a Java stack trace that is not in a library.
std::string placeInTrace(std::string_view printed) {
  for (const std::string_view line : linesOf(printed)) {
    const std::string_view frame = trimmed(line);
    const size_t open = frame.rfind('(');
    if (!frame.starts_with("at ") || open == frame.npos || frame.find(".java:") == frame.npos)
      continue;
    const bool isLibrary = frame.starts_with("at java.") || frame.starts_with("at jdk.") ||
                           frame.starts_with("at org.antlr.");
    if (!isLibrary) return std::string(frame.substr(open + 1, frame.find(')', open) - open - 1));
  }
  return {};
}

std::string whyUnusable(const Attempt& attempt) {
  switch (attempt.kind) {
    case Attempt::Kind::IgnoredArgument:
      return "the command ignores its argument: it does the same for a file that does not exist. "
             "Make it compile the file that it is given (in Java, args[0]); for a project on the "
             "course's skeleton, leave out --compiler.";
    case Attempt::Kind::TimeOut:
      return "the command does not finish on `print(7);`. If it is only slow, raise --time-limit.";
    case Attempt::Kind::Crash:
      return "the command crashes with " + attempt.crash + " on `print(7);`.";
    default:
      return "the command writes no assembly for `print(7);`, to FILE.asm or to standard output.";
  }
}

class CommandCompiler : public CompilerUnderTest {
 public:
  CommandCompiler(const std::string& command, const std::string& folder, int seconds)
      : command_(command), compiler_(command, seconds, folder) {
    const Attempt simplest = attemptOn("print(7);\n");
    if (simplest.kind == Attempt::Kind::Assembly) return;
    throw UsageError(whyUnusable(simplest) +
                     (simplest.lastLines.empty()
                          ? ""
                          : " It printed:\n" + indented(trimmed(simplest.lastLines), "  ")));
  }

  bool isQuick() const override { return false; }
  std::string description() const override { return "running " + command_; }

 private:
  Attempt attemptOn(const std::string& program) const {
    return compiler_.compile({.source = program, .compile = {.language = "lcmc"}});
  }

  Answer compile(const std::string& program, Request request) override {
    Attempt attempt = attemptOn(program);
    Answer answer{.outcome = Answer::Outcome::Rejected, .printed = attempt.lastLines};
    // The course's compiler goes on to run what it wrote, so it can fail for the assembly's sake.
    const bool failsLate = request == Request::Check && attempt.failedAfterWriting();
    if (attempt.kind == Attempt::Kind::Assembly && !failsLate) {
      answer.outcome = Answer::Outcome::Accepted;
      answer.assembly = std::move(attempt.assembly);
    } else if (attempt.kind == Attempt::Kind::Crash) {
      answer.outcome = Answer::Outcome::Crashed;
      answer.failure = "it crashes with " + attempt.crash;
      answer.place = placeInTrace(attempt.process.errors + attempt.process.output);
      answer.unbuilt = attempt.crash.find("Unimpl") != std::string::npos ||
                       attempt.crash.find("NotImplemented") != std::string::npos ||
                       attempt.crash.find("UnsupportedOperation") != std::string::npos;
    } else if (attempt.kind == Attempt::Kind::TimeOut) {
      answer.outcome = Answer::Outcome::Crashed;
      answer.failure = neverFinishes;
      answer.stuck = true;
    }
    return answer;
  }

  std::string command_;
  StudentCompiler compiler_;
};

}  // namespace

std::unique_ptr<CompilerUnderTest> commandCompiler(const std::string& command,
                                                   const std::string& folder, int seconds) {
  return std::make_unique<CommandCompiler>(command, folder, seconds);
}

}  // namespace fool::cli::checkup
