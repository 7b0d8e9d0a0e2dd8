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

TEST_CASE("a new object's address may be kept in any way") {
  const std::string advance = " lhp push 1 add shp ";
  const std::string endings[] = {"lhp" + advance, "lhp stm" + advance + "ltm",
                                 "lhp stm ltm ltm push 1 add shp", advance + "lhp push 1 sub"};
  for (const std::string& ending : endings) {
    INFO(ending);
    std::string text = "lhp push m lhp sw" + advance;
    for (int object = 0; object < 3; ++object) text.append(" push 9999 lw lhp sw ").append(ending);
    const Image image = assembled(text + " print halt m: halt");
    Sanitized run(image, {.memoryWords = 10'000});
    CHECK(run.runTo().fault().empty());
    CHECK(run.machine.output() == std::vector<Word>{3});
  }
}

TEST_CASE("a register may hold anything until it is used as what it should be") {
  const std::string claim = " lhp sw lhp push 1 add shp ";
  const std::string oneObject =
      "push 0 lhp push m" + claim + "push 6" + claim + "push 9998 lw lhp sw ";
  const std::string made = oneObject + "lhp lhp push 1 add shp ";
  const std::string callM = " lfp push -3 add lw stm ltm ltm lw push 0 add lw js print halt ";
  const std::string callF = "push 0 push 6 lfp lfp push f js print halt f: cfp lra ";
  const std::string end = " stm sra pop sfp ltm lra js ";
  const std::string g = " g: cfp lra lfp lw push -2 add lw" + end;
  const std::string getter = " m: cfp lra lfp lw push -1 add lw" + end;
  const std::string programs[] = {
      // `ra` and `rv` as scratch: in a swap, for a call, for the result, to drop a word.
      callF + "push 4 push 10 stm sra ltm lra sub" + end,
      callF + "push g sra lfp lfp lw lra js" + end + g,
      callF + "push 6 sra stm pop sfp lra ltm js",
      callF + "push 6 push 1 stm print pop sra pop sfp lra js",
      oneObject + "lhp sra lhp push 1 add shp lra lfp" + callM + getter,
      // `fp` as scratch, and on its way up the static chain: to a variable, a call, an object.
      callF + "lfp push 3 sfp lfp lfp add stm sfp ltm" + end,
      callF + "lfp lfp lw sfp lfp push -2 add lw stm sfp ltm" + end,
      callF + "lfp lfp lw sfp lfp push g js" + end + g,
      made + "lfp" + callM + "m: cfp lra lfp lfp lw sfp lfp push -1 add lw stm sfp ltm" + end,
      // The receiver after the access link, with `fp` at either.
      made + "lfp lfp" + callM + "m: cfp lra lfp lw push -1 add lw stm sra pop pop sfp ltm lra js",
      made + "lfp push 2 lfp" + callM +
          "m: cfp lfp push 1 add sfp lra lfp push 1 add lw push 3 mult "
          "stm sra pop pop pop sfp ltm lra js",
  };
  for (const std::string& text : programs) {
    INFO(text);
    const Image image = assembled(text);
    Sanitized run(image);
    CHECK(run.runTo().fault().empty());
    REQUIRE(!run.machine.output().empty());
    CHECK(run.machine.output().front() == 6);
  }
}

TEST_CASE("generated programs get no finding") {
  expectSilenceOnGenerated(10);
}

TEST_CASE("many more generated programs get no finding", "[.][long]") {
  expectSilenceOnGenerated(1'000);
}

}  // namespace fool::testing
