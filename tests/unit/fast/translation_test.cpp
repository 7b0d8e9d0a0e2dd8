// What the translator makes of the usual idioms, and the cases that it must get exactly right.

#include <string>
#include <vector>

#include "facade/compilation.h"
#include "random_assembly.h"
#include "support/assembled.h"
#include "support/catch.h"
#include "support/engine_comparison.h"
#include "tools/fast/code_cache.h"

namespace fool::testing {
namespace {

// The operations of the first trace, in a frame with an argument above `fp` and two words under it.
std::string firstTraceOf(std::string_view text) {
  std::vector<const char*> names;
#define FOOL_OPERATION(name, forms, effect) names.insert(names.end(), forms, #name);
#include "tools/fast/operations.def"
  const Image image = assembled(text);
  CodeCache cache(image, 0);
  const auto* block = static_cast<const TranslatedBlock*>(cache.blockFor(0, 500, 502, 500));
  std::string trace;
  for (const Operation& operation : block->traces.front()) {
    trace += concat(trace.empty() ? "" : " ", names[operation.code]);
  }
  return trace;
}

TEST_CASE("idioms become few operations") {
  const auto [text, trace] = GENERATE(table<const char*, const char*>({
      {"lfp push 1 add lw push -1 lfp add lw mult", "Mult Jump"},
      {"lfp push -1 add lw push 1 add lfp push -1 add sw", "Move1 Jump"},
      // A materialised boolean.
      {"copy push 2 bleq t push 0 b e t: push 1 e: push 1 beq x push 3 print pop x:",
       "IfWithin Print Jump"},
      // A sum and a quotient are worked out once, and the body of a loop follows its test.
      {"copy lrv add push 3 div swap lrv add push 3 div mult", "Add DivBy Mult Move1 Jump"},
      {"copy lrv blt body b end body: print halt end:", "IfAtMost Print Goto"},
      // A return, and a whole call.
      {"srv sra pop pop sfp lrv lra js", "JumpTo"},
      {"lfp push 4 lfp push f js print pop b e "
       "f: cfp lra lfp push 1 add lw push 1 add stm sra pop pop sfp ltm lra js e:",
       "Print Jump"},
      // The static chain is followed once for two variables.
      {"lfp lw lw push 1 add lw lfp lw lw push 2 add lw add", "Load Load Load Add Move1 Jump"},
  }));
  CAPTURE(text);
  CHECK(firstTraceOf(text) == trace);
}

TEST_CASE("the engines agree where fusing could show") {
  const char* const body = GENERATE(
      // A store into a pending temporary, and into a saved link, through a hidden pointer.
      "push 5 push 9 lfp lfp push -1 add lw push 0 mult add push -2 add sw print pop",
      "lfp lfp push f js b e f: cfp lra lfp push 1 add lw push 0 add lfp push 1 add "
      "lfp push 1 add lw push 0 mult add sw sra pop sfp lra js e:",
      // Popped words, read and made part of the heap.
      "push 1 push 2 push 3 pop pop pop lfp push -4 add lw print pop",
      "copy push 150 blt e push 7 push 8 push 9 pop pop pop lfp push -2 add shp e:",
      // Variables that change places.
      "copy push 3 mult swap copy lfp push -2 add lw lfp push -1 add sw lfp push -2 add sw swap "
      "pop",
      // A fault in the middle of a block, late in the run.
      "push 1 push 2 push 100 lfp push -1 add lw push 150 sub div srv pop pop",
      // `fp - sp` is different each time round.
      "copy lfp push -1 add lw print pop",
      // More targets than the translator guesses.
      "copy push 6 mod push 2 mult push t add js t: b e b e b e b e b e b e e:");
  CAPTURE(body);
  const Image image = assembled(concat("push 0 loop: ", body, " push 1 add b loop"));
  CHECK_THAT(compareEngines(image), Equals(""));
}

TEST_CASE("comparing with a constant and dividing by one are exact at the ends of the range") {
  constexpr Word edges[] = {
      INT32_MIN,     INT32_MIN + 1, -7,       -1, 0, 1, 2, 3, 7, 1024, 1000003,
      (1 << 30) + 1, INT32_MAX - 1, INT32_MAX};
  for (const Word constant : edges) {
    std::string body;
    int label = 0;
    for (const char* branch : {"beq", "blt", "bleq"}) {
      for (const char* order : {"", "swap "}) {
        const std::string test = concat("copy push ", constant, " ", order, branch, " l");
        body += concat(test, label, " print l", label, ": ");
        // Over a `b`, the translator turns the test round.
        body += concat(test, label + 1, " b l", label + 2, " l", label + 1, ": print l", label + 2,
                       ": ");
        label += 3;
      }
    }
    if (constant != 0) {
      body +=
          concat("copy push ", constant, " div print pop copy push ", constant, " mod print pop ");
    }
    CAPTURE(constant);
    EngineComparison how;
    how.input.assign(std::begin(edges), std::end(edges));
    how.input.insert(how.input.end(), {wrappingSub(constant, 1), wrappingSub(0, constant)});
    CHECK_THAT(compareEngines(assembled(concat("again: read ", body, "pop b again")), how),
               Equals(""));
  }
}

TEST_CASE("the engines agree on compiled programs, and on their mutants") {
  const auto [language, text] = GENERATE(table<const char*, const char*>({
      {"fool17",
       "class T { int size() 1; } class N implements T (T l, T r) { int size() l.size() + "
       "r.size(); };"
       "let T make(int d) let T half() make(d - 1);"
       "in if d == 0 then { new T() } else { new N(half(), half()) };"
       "int go(int n) if n == 0 then { 0 } else { print(make(3).size()) + go(n - 1) }; in go(30);"},
      {"lcmc",
       "let class P (x:int) { fun get:int () x; }"
       "fun sum:int (f:(int)->int, n:int) if n == 0 then { 0 } else { f(n) + sum(f, n - 1) };"
       "fun boxed:int (n:int) let var p:P = new P(n); in print(p.get()); in sum(boxed, 60);"},
      {"minijava",
       "class C { C next; C(C next) { this.next = next; } }"
       "int main() { C[] a = new C[4]; int i = 0; while (i < 200) {"
       "a[i % 4] = new C(a[i % 3]); if (i % 7 == 0) a = new C[4]; write(i); i = i + 1; } return i; "
       "}"},
  }));
  CAPTURE(language);
  const Compilation program(text, {language});
  REQUIRE(program.diagnostics.empty());
  CHECK_THAT(compareEngines(program.image), Equals(""));
  CHECK_THAT(compareEngines(program.image, {{1000, true}}), Equals(""));
  for (uint32_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Image mutant = program.image;
    RandomAssembly(seed).mutate(mutant);
    REQUIRE_THAT(compareEngines(mutant, {{1000}, 6000}), Equals(""));
  }
}

TEST_CASE("a breakpoint stops a translated loop each time round") {
  const Image image = assembled("push 0 loop: push 1 add here: push 1 add b loop");
  Machine machine(image, {});
  FastEngine engine(image, 0);
  engine.run(machine, 10'001);
  engine.setBreakpoints({5});
  for (const int64_t step : {10'003, 10'008, 10'013}) {
    engine.run(machine, 1'000'000);
    CHECK(machine.steps() == step);
  }
}

}  // namespace
}  // namespace fool::testing
