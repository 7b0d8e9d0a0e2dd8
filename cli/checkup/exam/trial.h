#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "checkup/compiler_under_test.h"
#include "checkup/findings.h"
#include "fool/fool.h"

namespace fool::cli::checkup {

// How a compiler fares with one correct program.
struct Trial {
  enum class Verdict : uint8_t {
    Right,
    Wrong,
    Unfit,           // the program is no test: it faults, runs too long or needs too much memory
    OwnInstruction,  // the assembly needs a machine that its author extended
  };

  bool failed() const { return verdict == Verdict::Wrong; }

  Verdict verdict = Verdict::Right;
  Finding::Kind kind = Finding::Kind::WrongCode;
  Answer answer;
  std::string expected;
  std::string actual;
};

// Why a program goes wrong.
struct BugSignature {
  std::string cause;        // equal for failures that have, as far as can be told, the same cause
  bool isSpecific = false;  // the cause names one mistake, rather than a place where many show
};

// Of what a compiler printed; blank lines do not count.
std::string endOfText(std::string_view text, size_t count);

Program compiled(const std::string& source);
// Whether it compiles, and soon ends without a fault in the compiler's machine.
bool isFit(const std::string& source, const CompilerUnderTest& compiler);
// Only what a student would see counts as wrong: another output, a fault or no end.
Trial tryCorrect(const std::string& source, CompilerUnderTest& compiler);

// Fills in all of a finding but its title.
BugSignature diagnose(const std::string& source, const Trial& trial, CompilerUnderTest& compiler,
                      Finding& finding);
BugSignature diagnoseCrash(const Answer& answer, Finding& finding);

// Their assembly, as it runs on their machine.
Result runTheirs(const std::string& assembly, const CompilerUnderTest& compiler, int64_t ourSteps,
                 bool sanitize);

}  // namespace fool::cli::checkup
