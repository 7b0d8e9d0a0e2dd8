#include "properties/oracle/properties.h"

#include <cstdlib>
#include <string>

#include "compiler/source/concat.h"
#include "properties/mutate.h"
#include "support/catch.h"
#include "tools/generate/generate.h"
#include "tools/shrink/shrink.h"

namespace fool::testing {
namespace {

struct Seeds {
  uint64_t first = 0;
  uint64_t end = 0;
};

// FOOL_PROPERTIES=COUNT or COUNT@FIRST asks for other seeds than the few that are quick to try.
Seeds seedsToTry(uint64_t defaultCount) {
  const char* setting = std::getenv("FOOL_PROPERTIES");
  if (!setting) return {0, defaultCount};
  char* rest = nullptr;
  const uint64_t count = std::strtoull(setting, &rest, 10);
  const uint64_t first = *rest == '@' ? std::strtoull(rest + 1, nullptr, 10) : 0;
  REQUIRE(count > 0);
  return {first, first + count};
}

using Check = Violation (*)(const std::string&, NamedLanguage);

void expectToHold(Check check, const std::string& source, NamedLanguage language, uint64_t seed) {
  const Violation violation = check(source, language);
  if (violation.property.empty()) {
    SUCCEED();
    return;
  }
  const std::string shrunk = shrinkProgram(source, language.language, [&](const std::string& text) {
    return check(text, language).property == violation.property;
  });
  // Shrinking can break a promise of the generator by itself, so the first details are shown too.
  FAIL_CHECK(concat("in ", language.id, " with seed ", seed, ", it is not true that ",
                    violation.property, ":\n", violation.details, "\n\nshrunk:\n", shrunk,
                    check(shrunk, language).details));
}

Violation checkMutant(const std::string& source, NamedLanguage language) {
  return checkAnyProgram(source, language, boundedRun(40'000));
}

// Every fourth seed leaves out some of the optional parts.
GeneratorOptions optionsFor(Language language, uint64_t seed) {
  GeneratorOptions options{language, seed};
  if (seed % 4 != 3) return options;
  Random random(seed);
  options.size = random.between(1, options.size);
  options.objects = random.percent(80);
  options.inheritance = random.percent(80);
  options.higherOrder = random.percent(50);
  options.commonAncestors = random.percent(30);
  return options;
}

TEST_CASE("generated programs mean the same however they are run") {
  const NamedLanguage language = sourceLanguages[GENERATE(0, 1, 2, 3, 4)];
  const Seeds seeds = seedsToTry(24);
  for (uint64_t seed = seeds.first; seed < seeds.end; ++seed) {
    const std::string source = generateProgram(optionsFor(language.language, seed));
    expectToHold(checkGeneratedProgram, source, language, seed);
  }
}

TEST_CASE("mutated programs that pass the checker are sound") {
  const NamedLanguage language = sourceLanguages[GENERATE(0, 1, 2, 3, 4)];
  const Seeds seeds = seedsToTry(6);
  uint64_t mutants = 0;
  for (uint64_t seed = seeds.first; seed < seeds.end; ++seed) {
    Random random(seed);
    std::string source = generateProgram({language.language, seed, 12});
    // Mutations pile up, so that the program drifts away from what the generator would write.
    for (int attempt = 0, kept = 0; attempt < 60; ++attempt) {
      const std::string mutant = mutate(source, language.language, random);
      if (mutant == source || !compileAs(mutant, language.id).ok()) continue;
      source = mutant;
      if (++kept % 4 != 0) continue;
      expectToHold(checkMutant, source, language, seed);
      ++mutants;
    }
  }
  CHECK(mutants >= seeds.end - seeds.first);
}

}  // namespace
}  // namespace fool::testing
