// Runs every program file against the expectations in its comments.

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include "files.h"
#include "fool/fool.h"
#include "suite/judge.h"
#include "suite/program_file.h"
#include "support/catch.h"
#include "support/files.h"

namespace {

using namespace fool;
using namespace fool::testing;
namespace fs = std::filesystem;

// Collecting at every allocation is quadratic in the live objects, so the largest are spared it.
constexpr int64_t mostLiveUnderStress = 2'000;

void expectPass(const cli::Case& test, const RunOptions& options, const char* how) {
  const cli::Verdict verdict = cli::judge(test, options);
  INFO(test.name << ", " << how << ": " << verdict.reason << "\n" << verdict.details);
  CHECK(verdict.kind == cli::Verdict::Kind::Passed);
}

void checkProgram(const fs::path& file) {
  const std::string folder = file.parent_path().filename();
  const auto ids = languageIds();
  const bool namesLanguage = std::find(ids.begin(), ids.end(), folder) != ids.end();
  cli::Case test = cli::readProgramCase(
      cli::readFile(file), {.language = namesLanguage ? folder : "", .fileName = file});

  if (folder == "sanitizer") {
    return expectPass(test, {.sanitize = true}, "under the sanitizer");
  }
  expectPass(test, {.engine = Engine::Fast}, "on the fast engine");
  if (!test.expectation.errors.empty()) return;
  expectPass(test, {.engine = Engine::Step}, "on the stepping engine");

  const Result plain = run(Program(test.source, test.compile), {.input = test.input});
  if (plain.heap.allocated == 0 || plain.heap.live > mostLiveUnderStress) return;
  test.expectation.live.reset();  // it depends on when the last collection was
  expectPass(test, {.gcStress = true}, "collecting at every allocation");
}

}  // namespace

TEST_CASE("test programs do what their comments expect") {
  for (const fs::path& file : programPathsIn(projectRoot / "tests/programs")) checkProgram(file);
}

TEST_CASE("examples do what their comments expect") {
  for (const fs::path& file : programPathsIn(projectRoot / "examples")) checkProgram(file);
}
