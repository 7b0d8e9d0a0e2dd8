// Both engines give the same output, fault, step count, registers and live memory.

#include <cstdlib>
#include <string>
#include <vector>

#include "machine/listing.h"
#include "random_assembly.h"
#include "support/assembled.h"
#include "support/catch.h"
#include "support/engine_comparison.h"

namespace fool::testing {
namespace {

// FOOL_ENGINE_SEEDS=100000 makes a longer search.
uint32_t seedCount(uint32_t usual) {
  const char* const wanted = std::getenv("FOOL_ENGINE_SEEDS");
  return wanted != nullptr ? static_cast<uint32_t>(std::stoul(wanted)) : usual;
}

EngineComparison randomComparison(RandomAssembly& random, const Image& image) {
  EngineComparison how;
  how.options = {150 + random.below(900), random.below(16) == 0};
  how.maxSteps = 6000;
  how.slice = 450 + random.below(2000);
  how.warmUp = random.below(3);
  if (random.below(4) == 0) how.breakpoints = {random.below(image.size())};
  return how;
}

void requireSame(const Image& image, const EngineComparison& how, uint32_t seed) {
  const std::string difference = compareEngines(image, how);
  if (!difference.empty()) FAIL(difference << ", with seed " << seed << ":\n" << listing(image));
}

TEST_CASE("the engines agree on random assembly") {
  const uint32_t seeds = seedCount(150);
  uint32_t longRuns = 0;
  for (uint32_t seed = 0; seed < seeds; ++seed) {
    RandomAssembly random(seed);
    const Image image = assembled(random.program());
    requireSame(image, randomComparison(random, image), seed);

    Machine machine(image, {1000});
    stepUntil(machine, 3000);
    longRuns += machine.steps() == 3000 ? 1 : 0;
  }
  // Programs that fault at once would show nothing.
  CHECK(longRuns > seeds * 3 / 4);
}

TEST_CASE("the engines agree on mutated assembly") {
  for (uint32_t seed = 0; seed < seedCount(150); ++seed) {
    RandomAssembly random(seed);
    Image image = assembled(random.program(), random.below(8) == 0 ? Flavour::Svm18 : Flavour::Svm);
    for (int mutations = 0; mutations < 4; ++mutations) {
      random.mutate(image);
      requireSame(image, randomComparison(random, image), seed);
    }
  }
}

TEST_CASE("a step limit can fall at every instruction") {
  for (uint32_t seed = 0; seed < 2; ++seed) {
    const Image image = assembled(RandomAssembly(seed).program());
    Machine stepped(image, {400});
    FastEngine engine(image, 0);
    for (int64_t limit = 0; limit < 1500; ++limit) {
      stepUntil(stepped, limit);
      Machine fast(image, {400});
      engine.run(fast, limit);
      REQUIRE(fast.steps() == limit);
      REQUIRE(differenceBetween(stepped, fast).empty());
    }
  }
}

TEST_CASE("a restored checkpoint runs on as the first run did") {
  for (uint32_t seed = 0; seed < seedCount(60); ++seed) {
    RandomAssembly random(seed);
    Image image = assembled(random.program());
    if (seed % 2 == 0) random.mutate(image);
    Machine stepped(image, {500});
    Machine fast(image, {500});
    FastEngine engine(image, 0);
    engine.run(fast, 1000);
    const Machine::Checkpoint checkpoint = fast.save();
    std::vector<Word> words;
    for (const auto stretch : fast.stretches())
      words.insert(words.end(), stretch.begin(), stretch.end());
    engine.run(fast, 6000);
    auto saved = words.begin();
    for (const auto stretch : fast.restore(checkpoint)) {
      for (Word& word : stretch) word = *saved++;
    }
    engine.run(fast, 4000);

    stepUntil(stepped, 1000);
    stepped.output().clear();
    stepUntil(stepped, 4000);
    INFO("seed " << seed);
    REQUIRE_THAT(differenceBetween(stepped, fast), Equals(""));
  }
}

}  // namespace
}  // namespace fool::testing
