// Correct code gets no finding, and the sanitizer never changes what a run does.

#include "sanitized.h"

namespace fool::testing {
namespace {

constexpr int64_t stepsPerProgram = 40'000;

// As source and as the assembly that it is built into.
void expectSameAsPlain(const Program& source, const RunOptions& how) {
  const Program built(source.assembly(), {.language = "svm"});
  for (const Program* program : {&source, &built}) {
    RunOptions options = how;
    options.input = someInput;
    options.maxSteps = stepsPerProgram;
    const Result plain = run(*program, options);
    options.sanitize = true;
    const Result checked = run(*program, options);

    INFO(program->language() << (checked.diagnostics.empty()
                                     ? ""
                                     : checked.diagnostics.back().rendered));
    CHECK(checked.status == plain.status);
    // The sanitizer sees the stack reach the word at `hp`, a few steps before the machine does.
    const bool filledMemory =
        plain.status == Status::Fault && plain.diagnostics.back().code == "out-of-memory";
    if (!filledMemory) CHECK(checked.steps == plain.steps);
    CHECK(checked.output == plain.output);
    if (plain.status == Status::Fault)
      CHECK(checked.diagnostics.back().code == plain.diagnostics.back().code);
  }
}

void expectSilenceOnGenerated(uint64_t seeds) {
  for (const std::string& language : sourceLanguages) {
    for (uint64_t seed = 1; seed <= seeds; ++seed) {
      INFO(language << ", seed " << seed);
      const Program program(generate({.language = language, .seed = seed}), {.language = language});
      REQUIRE(program.ok());
      expectSameAsPlain(program, {.memory = 10'000, .gcStress = seed % 2 == 0});
    }
  }
}

}  // namespace

TEST_CASE("our compilers' output gets no finding, and keeps its ordinary faults") {
  for (const std::string& language : sourceLanguages) {
    for (const char* folder : {"examples", "tests/programs"}) {
      for (const ProgramFile& file : programFilesIn(projectRoot / folder / language)) {
        INFO(file.name);
        const Program program(file.text, {.language = language});
        if (program.ok())
          expectSameAsPlain(program, {.memory = std::min<int64_t>(program.memory(), 5'000)});
      }
    }
  }
}

TEST_CASE("generated programs get no finding") {
  expectSilenceOnGenerated(10);
}

TEST_CASE("many more generated programs get no finding", "[.][long]") {
  expectSilenceOnGenerated(1'000);
}

}  // namespace fool::testing
