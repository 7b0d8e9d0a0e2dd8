// The checkup's built-in programs are what they claim to be.

#include <algorithm>
#include <set>

#include "checkup/exam/correct_programs.h"
#include "checkup/exam/known_bugs.h"
#include "checkup/exam/layout.h"
#include "checkup/exam/wrong_programs.h"
#include "support/catch.h"

using namespace fool;
using namespace fool::cli::checkup;

namespace {

size_t errorsIn(const std::string& source) {
  const Program program = compiled(source);
  return std::count_if(program.diagnostics().begin(), program.diagnostics().end(),
                       [](const Diagnostic& found) { return found.severity == "error"; });
}

std::string phrasesOf(const Traits& traits) {
  std::string phrases;
  for (const probing::TraitRow& row : probing::traitTable) {
    if (probing::hasAll(traits, probing::only(row.trait))) phrases.append(row.phrase) += "; ";
  }
  return phrases;
}

}  // namespace

TEST_CASE("each trait has programs that run, show it, and use no later one") {
  REQUIRE(features().size() == std::size(probing::traitTable));
  Traits earlier;
  for (const probing::TraitRow& row : probing::traitTable) {
    const Feature& feature = features()[static_cast<size_t>(row.trait)];
    REQUIRE(feature.trait == row.trait);
    earlier |= probing::only(row.trait);
    for (const std::string_view text : feature.programs) {
      const std::string program = laidOut(text);
      INFO(row.phrase << "\n" << program);
      const Result result = run(compiled(program));
      CHECK(result.status == Status::Ok);
      CHECK_FALSE(result.output.empty());
      CHECK(probing::hasAll(probing::traitsOf(program), probing::only(row.trait)));
      CHECK(phrasesOf(probing::traitsOf(program) & ~earlier).empty());
    }
  }
}

TEST_CASE("each ill-typed program has an error, and its twin has none") {
  for (const std::vector<Rule>* list : {&rules(), &disputedRules()}) {
    for (const Rule& rule : *list) {
      for (const Breach& breach : rule.breaches) {
        INFO(programOf(breach, atTopLevel, Twin::Wrong));
        CHECK(errorsIn(programOf(breach, atTopLevel, Twin::Wrong)) > 0);
        CHECK(errorsIn(programOf(breach, atTopLevel, Twin::Right)) == 0);
      }
    }
  }
}

TEST_CASE("each position can hold an error") {
  for (const Position& position : positions()) {
    const Breach breach{.expression = "[x|1]"};
    INFO(position.topic.phrase);
    CHECK(errorsIn(programOf(breach, position.pattern, Twin::Wrong)) == 1);
    CHECK(errorsIn(programOf(breach, position.pattern, Twin::Right)) == 0);
  }
}

TEST_CASE("a mutant breaks a rule that the suite knows, and every such rule gets mutants") {
  std::set<std::string> broken;
  for (uint64_t seed = 0; seed < 6; ++seed) {
    for (const probing::Mutant& mutant : probing::mutantsOf(generate({"lcmc", seed}))) {
      if (!broken.contains(mutant.rule) && errorsIn(mutant.source) == 1) broken.insert(mutant.rule);
    }
  }
  CHECK(broken.size() >= 24);
  for (const std::string& id : broken) {
    INFO(id);
    CHECK(std::any_of(rules().begin(), rules().end(),
                      [&](const Rule& rule) { return rule.topic.id == id; }));
  }
}

TEST_CASE("a built-in program is laid out a declaration to a line") {
  CHECK(laidOut("let class A() {} class B() { fun m:int() let var x:int = 1; in x; } fun f:int() "
                "let in if true then { 1 } else { 2 }; in f();") ==
        "let\n"
        "  class A() {}\n"
        "  class B() {\n"
        "    fun m:int()\n"
        "      let\n"
        "        var x:int = 1;\n"
        "      in x;\n"
        "  }\n"
        "  fun f:int() if true then { 1 } else { 2 };\n"
        "in f();\n");
}
