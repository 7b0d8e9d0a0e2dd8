// What findings say, and where they point. docs/errors/sanitizer.md has an example of each code.

#include "../fast/random_assembly.h"
#include "sanitized.h"
#include "support/engine_comparison.h"

namespace fool::testing {
namespace {

// Parts of the course's code. `claim` lays the top of the stack on the heap.
const std::string claim = " lhp sw lhp push 1 add shp ";
const std::string complete = " push 9998 lw lhp sw lhp lhp push 1 add shp ";
const std::string oneClass = "push 0 lhp push m" + claim;
const std::string method = " halt m: cfp lra push 0 stm sra pop sfp ltm lra js";
const std::string callF = "push 0 lfp push 7 lfp push f js halt f: ";
const std::string epilogue = " stm sra pop pop sfp ltm lra js ";
const std::string callG = " lfp lfp push g js ";
const std::string functionG = " g: cfp lra sra pop sfp lra js";

// A `!` stands before the instruction that is stopped, and a `?` before one that a note points at.
struct Mistake {
  std::string program;
  std::string says;
};

const Mistake mistakes[] = {
    // Returns.
    {callF + "cfp lra push 1 ?push 2 push 3 stm !sra pop pop sfp ltm lra js",
     "unbalanced-stack: `f` returns with 2 words too many on the stack: a local or a temporary"},
    {callF + "cfp lra push 1 stm sra pop !sfp ltm lra js",
     "unbalanced-stack: `f` returns with one word too many on the stack: a parameter or the "
     "access"},
    {"push f ?lfp lfp lfp push -1 add lw js halt f: cfp lra push 1 stm sra !sfp ltm lra js",
     "unbalanced-stack: `f` returns with one word too many"},
    {callF + "cfp lra push 1 stm pop pop !sfp ltm lra js", "`sra` did not take its return address"},
    {callF + "cfp lra ?stm !sra pop pop sfp ltm lra js", "`f` returns with too few words"},
    {callF + "cfp lra push 1 stm sra pop pop !pop sfp ltm lra js",
     "`f` drops its own control link"},
    {callF + "cfp ?lra" + callG + "!pop sra" + functionG, "`f` drops its own return address"},
    {"lfp push f ?js halt f: cfp lra sra pop !sfp lra js", "`f` pops more words than its caller"},
    {callF + "cfp lra push 1 ?stm sra pop pop sfp lra !js", "its result was not pushed"},
    {callF + "cfp lra push 1 stm sra pop pop sfp ltm ltm lra !js", "one word too many"},
    {callF + "cfp lra push 1 stm sra pop pop sfp pop lra !js", "it popped words of its caller"},
    {callF + "cfp ?lra push 1 !add" + epilogue,
     "`add` lacks an operand, and would take the return"},
    {callF + "cfp push 1 stm !sra", "wrong-return-address: `sra` uses the access link"},
    {"push f ?js halt f: lra pop" + callG + "lra !js" + functionG,
     "`f` returns to the wrong place"},
    {"push 1 lra !js", "`js` returns, but no call is waiting"},
    {"push 0 ?lfp lfp push f js halt f: cfp lra sra pop lra !js",
     "frame-not-restored: `f` returns without restoring `fp`: its control link is still"},
    {callF + "cfp lra ?push 1 f2: !cfp lra", "fall-through: `f` continues into `f2`"},
    {callF + "cfp lra push 1 stm sra pop pop sfp ltm !lra", "`f` runs past the end of its code"},

    // Calls.
    {"push 0 ?push 3 lfp push -2 add ?lw !js", "jump-to-non-code: `js` jumps to the number 3"},
    {"push 0 ?push f push 4 lfp lfp push -2 add lw lfp push -3 add lw !js f: cfp lra",
     "the call reads the function as two words"},
    {oneClass + complete + "lfp lfp push -3 add lw stm ltm ltm lw !js" + method,
     "jumps to the address of a dispatch table (0)"},
    {"push 0 push A new lw !js A: m" + method, "the address of the dispatch table `A`"},

    // Frames.
    {callF + "cfp lra lfp push 3 add !lw",
     "`f` reads offset 3 of its frame, which reaches up only to offset 2"},
    {callF + "cfp lra push 1 lfp lw push -6 add !sw",
     "`f` writes offset -6 of the frame of the top level"},
    {"lfp lfp push f js !lw halt f: cfp lra lfp stm sra pop sfp ltm lra js",
     "the frame of a call that has returned"},
    {"push 1 push 2 push 3 push 4 push 5 ?pop pop pop pop lfp push -5 add !lw", "popped-read"},
    {callF + "cfp lra push 5 lfp !sw",
     "link-overwritten: `f` stores the number 5 over the access link"},
    {callF + "cfp lra push 5 push 9998 !sw", "stores the number 5 over the control link"},
    {"?ltm !print", "unwritten-read: `print` uses the value of a register that was never set"},
    {"push 5000 !lw", "unwritten-read: the top level reads the word at address 5000"},
    {"?lfp lfp !add", "misused-address: `add` adds a stack address (10000) to a stack address"},
    {"push 0 push 7 ?push 98 !lw", "a smaller machine, of 100 words; run it with `--memory 100`"},
    {"push 0 push 7 push 1000 push -2 add !lw", "`--memory 1000`"},
    {"push 0 push 7 push 4094 !lw", "`--memory 4096`"},
    {"push 0 push 7 push 99998 !lw", "a larger machine, of 100000 words"},
    {"push 0 push 7 push 990 !lw", "which nothing has written; a number is used as an address"},
    {callF + "cfp lra push 5 sfp lfp push 1 add !lw halt",
     "reads the word at address 6, which nothing"},

    // The heap.
    {oneClass + "push 1" + claim + complete + "push -2 add !lw" + method,
     "offset -2 of an object with 1 field"},
    {oneClass + complete + "push 1" + claim + complete + "push -2 add !lw" + method,
     "offset -2 of an object with 1 field"},
    {oneClass + complete + "lw push 1 add !lw" + method,
     "offset 1 of a dispatch table with 1 method"},
    {"push 0 push A new lw push 1 add !lc" + method + " A: m B: m",
     "the dispatch table `A`, which has 1 method"},
    {oneClass + "push 5 push 9998 lw !sw" + method,
     "stores the number 5 over an entry of a dispatch table"},
    {oneClass + complete + "push 5 swap !sw" + method, "table-overwritten"},
    {"push 1 lhp ?sw push 2 lhp !sw", "stored-twice: the heap word at address 0 is stored twice"},
    {"push 0 push 1 lhp push 9999 add !sw",
     "stack-meets-heap: the top level writes the heap address 9999"},
    {"push 9997 shp push 1 lhp ?sw lhp lhp !push 1",
     "would overwrite the word just stored at `hp`"},
    {"?lfp !shp", "wrong-heap-pointer"},
    {"?push -1 !lw", "null-dereference: the top level reads through null"},
    {"?push 3 !retain", "not-an-address: `retain` needs an object, but finds the number 3"},
    {"push 1 ?array copy release !retain", "use-after-free"},
};

bool pointsAt(const Problem& problem, size_t offset) {
  return std::any_of(problem.notes.begin(), problem.notes.end(),
                     [=](const Note& note) { return note.span.begin == offset + 1; });
}

std::string namesIn(const std::vector<Call>& trace) {
  std::string names;
  for (const Call& call : trace) {
    names += call.function + (call.omittedAfter > 0 ? concat(" [", call.omittedAfter, "] ") : " ");
  }
  return names;
}

}  // namespace

TEST_CASE("a finding says what happened, at the wrong step, and points at the word's writer") {
  for (const Mistake& mistake : mistakes) {
    INFO(mistake.program);
    std::string text = mistake.program;
    std::replace_if(
        text.begin(), text.end(), [](char c) { return c == '!' || c == '?'; }, ' ');
    const Image image = assembled(text);
    Sanitized run(image);
    run.runTo();
    CHECK(run.machine.fault());
    if (!run.machine.fault()) continue;

    const Problem& problem = *run.machine.fault();
    const std::string said = run.fault() + "; " + problem.help;
    INFO(said);
    CHECK(said.find(mistake.says) != std::string::npos);
    CHECK(problem.span.begin == mistake.program.find('!') + 1);
    const size_t noted = mistake.program.find('?');
    if (noted != std::string::npos) CHECK(pointsAt(problem, noted));
  }
}

TEST_CASE("ordinary faults get their call trace from the shadow stack") {
  SECTION("through a subroutine that has no frame") {
    const Image image = assembled(callF + "cfp lra push divide js divide: push 1 push 0 div");
    Sanitized run(image);
    CHECK(run.runTo().fault() == "division-by-zero: cannot divide 1 by zero");
    CHECK(namesIn(run.machine.fault()->trace) == "divide f top level ");
  }
  SECTION("shortened when deep") {
    const Image image = assembled("lfp lfp push f js halt f: cfp lra lfp lfp push f js");
    Sanitized run(image, {.memoryWords = 301});
    REQUIRE(run.runTo().machine.fault());
    CHECK(run.machine.fault()->code == Code::OutOfMemory);
    CHECK(run.sanitizer.depth() == 100);
    CHECK(namesIn(run.machine.fault()->trace) == "f f f f f f f [91] f f top level ");
  }
}

TEST_CASE("the sanitizer's size follows the memory in use") {
  constexpr size_t little = 100'000;
  SECTION("in the largest machine") {
    const Image image =
        assembled("push 1 push 100000000 sw push 5000 array push 100000000 lw print");
    Sanitized run(image, {.memoryWords = 250'000'000});
    CHECK(run.runTo().machine.output() == std::vector<Word>{1});
    CHECK(run.sanitizer.bytes() < little);
  }
  SECTION("after the stack has been deep") {
    const Image image = assembled(
        "push 0 up: copy push 1 add copy push 10000 blt up down: push 0 beq end b down end:");
    Sanitized run(image, {.memoryWords = 20'000});
    CHECK(run.runTo(60'000).sanitizer.bytes() > little);
    CHECK(run.runTo().machine.state() == Machine::State::Halted);
    CHECK(run.sanitizer.bytes() < little);
  }
  SECTION("in a loop of jumps that never return") {
    const Image image = assembled("loop: push loop js");
    Sanitized run(image);
    CHECK(run.runTo(20'000).sanitizer.depth() == 1);
  }
}

TEST_CASE("damaged code is followed and pictured without changing what it does") {
  for (uint32_t seed = 0; seed < 150; ++seed) {
    INFO("seed " << seed);
    RandomAssembly random(seed);
    Image image = assembled(random.program());
    for (int count = random.below(6); count >= 0; --count) random.mutate(image);

    const MachineOptions options{.memoryWords = 300};
    Machine plain(image, options);
    Sanitized followed(image, options, false);
    for (int64_t step = 100; step <= 1'000; step += 100) {
      stepUntil(plain, step);
      const Machine& machine = followed.runTo(step).machine;
      REQUIRE(machine.registers() == plain.registers());
      for (const FrameView& frame : followed.picture().stack({}).frames) {
        const auto isOnStack = [&](const WordView& word) {
          return word.address >= machine.registers().sp && word.address < machine.memoryWords();
        };
        REQUIRE(std::all_of(frame.words.shown.begin(), frame.words.shown.end(), isOnStack));
      }
    }
    CHECK(followed.machine.output() == plain.output());
    Sanitized quick(image, options);
    Sanitized stepped(image, options);
    CHECK(quick.runTo(1'000).machine.steps() <= plain.steps());
    CHECK(stepped.stepTo(1'000).fault() == quick.fault());
    CHECK(stepped.machine.steps() == quick.machine.steps());
  }
}

}  // namespace fool::testing
