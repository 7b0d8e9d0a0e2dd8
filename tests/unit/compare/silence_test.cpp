// Right code is `same`.

#include "fool/fool.h"
#include "support/files.h"

namespace fool::testing {
namespace {

const std::vector<std::string> comparedLanguages = {"lcmc", "fool17", "fool18"};

// Not by its output alone: every call must have been aligned.
void expectOursIsSame(const Program& source) {
  const RunOptions small{.memory = 20'000, .maxSteps = 60'000};
  const Comparison comparison = compare(source, Program(source.assembly()), small);
  INFO(comparison.rendered);
  const Result plain = run(source, small);
  const bool isCutOff =
      plain.status == Status::Limit ||
      (plain.status == Status::Fault && plain.diagnostics.back().code == "out-of-memory");
  CHECK(comparison.status == (isCutOff ? Comparison::Status::Limit : Comparison::Status::Same));
  CHECK(comparison.rendered.find("only the output") == std::string::npos);
}

void expectGeneratedAreSame(uint64_t seeds) {
  for (const std::string& language : comparedLanguages) {
    for (uint64_t seed = 1; seed <= seeds; ++seed) {
      INFO(language << ", seed " << seed);
      expectOursIsSame(
          Program(generate({.language = language, .seed = seed}), {.language = language}));
    }
  }
}

}  // namespace

TEST_CASE("our own assembly is the same as its source") {
  for (const std::string& language : comparedLanguages) {
    for (const char* folder : {"examples", "tests/programs"}) {
      for (const std::filesystem::path& path : programPathsIn(projectRoot / folder / language)) {
        INFO(path);
        const Program program(contentOf(path), {.language = language});
        if (program.ok()) expectOursIsSame(program);
      }
    }
  }
}

TEST_CASE("generated programs are the same as their assembly") {
  expectGeneratedAreSame(6);
}

TEST_CASE("many more generated programs are the same as their assembly", "[.][long]") {
  expectGeneratedAreSame(500);
}

}  // namespace fool::testing
