// Frames of cells on both engines: Munich programs in a loop, with a few lines changed at random.

#include <random>
#include <string>
#include <vector>

#include "compiler/source/concat.h"
#include "machine/listing.h"
#include "support/assembled.h"
#include "support/catch.h"
#include "support/engine_comparison.h"

namespace fool::testing {
namespace {

// Recursion, a call through a cell, a function that is called with two different counts, an array.
// clang-format off
const std::vector<std::string> munichLines = {
    "alloc 3", "ldi 4", "alloch", "sts 2", "again:", "ldi 5", "lds 1", "mod", "ldi fib", "call 1",
    "ldi 4", "lds 1", "mod", "lds 2", "sth", "ldi last", "sts 3", "ldi 1", "lds 1", "lds 3",
    "call 2", "lds 3", "call 1", "ldi 2", "lds 2", "ldh", "or", "out", "ldi 1", "lds 1", "add",
    "sts 1", "ldi -1", "jump again", "fib:", "ldi 2", "lds 0", "lt", "jump small", "alloc 1",
    "ldi 1", "lds 0", "sub", "ldi fib", "call 1", "sts 1", "ldi 2", "lds 0", "sub", "ldi fib",
    "call 1", "lds 1", "add", "return 2", "small:", "return 0", "last:", "ldi 1", "lds 0", "and",
    "ldi 0", "eq", "sts 0", "ldi 3", "alloch", "release", "return 0"};

// clang-format on
const std::vector<std::string> strayLines = {
    "ldi 1", "ldi fib", "add",    "release",  "lds -1",   "lds 0",    "lds 2", "sts 0",
    "sts 1", "call 0",  "call 2", "return 0", "return 1", "return 2", "nop",   "alloc 14"};

TEST_CASE("the engines agree on frames of cells") {
  int64_t longRuns = 0;
  for (uint32_t seed = 0; seed < 150; ++seed) {
    std::mt19937 random(seed);
    std::vector<std::string> lines = munichLines;
    // As it stands, `last` drops too few cells when it is given two.
    if (seed % 3 != 0) lines[20] = "call 1\nadd";
    for (uint32_t change = 0; change < seed % 3; ++change) {
      const auto place = lines.begin() + static_cast<ptrdiff_t>(random() % lines.size());
      lines.insert(place, strayLines[random() % strayLines.size()]);
    }
    std::string text;
    for (const std::string& line : lines) text += line + "\n";
    CAPTURE(text);
    const Image image = assembled(text, Flavour::Pgdp);
    const EngineComparison how{.maxSteps = 6000, .warmUp = static_cast<int>(seed % 2)};
    REQUIRE_THAT(compareEngines(image, how), Equals(""));
    REQUIRE_THAT(compareEngines(assembled(listing(image)), how), Equals(""));

    Machine machine(image, how.options);
    machine.run(how.maxSteps);
    longRuns += machine.steps() == how.maxSteps ? 1 : 0;
  }
  CHECK(longRuns > 10);
}

}  // namespace
}  // namespace fool::testing
