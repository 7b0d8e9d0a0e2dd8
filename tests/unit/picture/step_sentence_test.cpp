// The sentences of source steps, and the calls that the words of a frame belong to.

#include "tools/picture/step_sentence.h"

#include "compiler/source/concat.h"
#include "support/debugged.h"
#include "tools/picture/call_sites.h"

namespace fool {
namespace {

std::string nextSentence(Debugged& debugged) {
  return explainSourceStep(debugged.recording, *debugged.inspector, debugged.compilation.source);
}

// One line for each source step.
std::string storyOf(std::string_view source, const char* language = "") {
  Debugged debugged(source, language);
  std::string story = "\n";
  do {
    story += nextSentence(debugged) + "\n";
  } while (debugged.forward(Motion::Into) != Stop::End);
  return story;
}

TEST_CASE("a source step tells of its calls, returns, tests and assignments") {
  CHECK(storyOf(R"(int down(int n, int by) {
      if (n <= 0) return 7; int rest; rest = down(n - by, by); return n + rest; }
      int main() { write(down(1, 2)); return 0; })") == R"(
Calls `main()`.
Enters `main`.
Calls `down(1, 2)`.
Enters `down` with `n = 1, by = 2`.
Finds that `n <= 0` is false.
Sets `rest` to 0.
Calls `down(-1, 2)`.
Enters `down` with `n = -1, by = 2`.
Finds that `n <= 0` is true.
Computes the result 7.
Returns 7 to `down`, then sets `rest` to 7.
Computes the result 8.
Returns 8 to `main`, then prints 8.
Computes the result 0.
Returns 0 to the top level, then ends the program.
)");
}

TEST_CASE("a source step tells of objects, arrays and input") {
  CHECK(storyOf(R"(class Cell { int v; Cell(int x) { v = x; } void idle() {} }
      int main() { Cell c = new Cell(read()); c.idle(); int[] a = new int[3];
        a[2] = 9; c = null; return 1 / a[0]; })") == R"(
Calls `main()`.
Enters `main`.
Reads 252, makes Cell@0, then calls `Cell.init(252)` on Cell@0.
Enters `Cell.init` on Cell@0 with `x = 252`.
Sets `v` of Cell@0 to 252, then computes the result Cell@0.
Returns Cell@0 to `main`, then sets `c` to Cell@0.
Calls `Cell.idle()` on Cell@0.
Enters `Cell.idle` on Cell@0.
Returns to `main`.
Makes int[]@2, then sets `a` to int[]@2.
Sets element 2 of int[]@2 to 9.
Sets `c` to null, then frees an object.
Stops with a fault.
)");
}

TEST_CASE("the steps of lcmc give arguments in the order of the source") {
  CHECK(storyOf(R"(let class P(x:int, next:P) { fun less:int(a:int, b:int) a - b; }
      fun one:int() 1; fun use:int(f:() -> int, n:int) if n >= 2 then { f() } else { 0 };
      var p:P = new P(1, new P(2, null)); in print(p.less(use(one, 2), 5));)",
                "lcmc") == R"(
Starts the program.
Lays the dispatch table of `P`, declares `one`, then declares `use`.
Makes 2 objects, then sets `p` to P@6.
Prepares the call `p.less(use(one, 2), 5)`.
Calls `use(one, 2)`.
Enters `use` with `f = one, n = 2`.
Finds that `n >= 2` is true.
Calls `one()`.
Enters `one`.
Computes the result 1.
Returns 1 to `use`, then computes the result 1.
Returns 1 to the top level, then calls `P.less(1, 5)` on P@6.
Enters `P.less` on P@6 with `a = 1, b = 5`.
Computes the result -4.
Returns -4 to the top level, prints -4, then ends the program.
)");
}

TEST_CASE("a step with many events counts them, and a new object may be the result") {
  CHECK(storyOf("class A { A twin() new A(); }; let A a = new A().twin(); in print(1) + print(2) + "
                "print(3) + print(4);",
                "fool17") == R"(
Makes A@0, then calls `A.twin()` on A@0.
Enters `A.twin` on A@0.
Makes A@1 as its result.
Returns A@1 to the top level, then sets `a` to A@1.
Prints 1, prints 2, does 2 more things, then ends the program.
)");
}

TEST_CASE("`this` on top of the stack is not taken for a result") {
  const std::string story =
      storyOf("class A { A me() this; bool same() this == this.me(); }; new A().same();", "fool17");
  CHECK(story.find("Evaluates `this == this.me()`.\nCalls `A.me()` on A@0.") != std::string::npos);
}

TEST_CASE("a test is told by its own truth, whichever way the code jumps") {
  for (const std::string test : {"a < b", "a <= b", "b > a", "b >= a", "a != b", "b < a", "b <= a",
                                 "a > b", "a >= b", "a == b"}) {
    const bool holds = test.starts_with("a <") || test.starts_with("b >") || test == "a != b";
    for (const char* const negation : {"", "!"}) {
      const std::string story = storyOf(concat("int main() { int a = 1; int b = 2; if (", negation,
                                               "(", test, ")) write(0); return 0; }"));
      CAPTURE(test, story);
      CHECK(story.find(holds ? "` is true" : "` is false") != std::string::npos);
    }
  }
  CHECK(storyOf("let bool t = true; bool f = false; in if f || (t && !f) then { 1 } else { 2 };",
                "fool17") == R"(
Sets `t` to true.
Sets `f` to false.
Finds that `f` is false, finds that `t` is true, then finds that `f` is false.
Ends the program.
)");
}

TEST_CASE("every step of the examples has a sentence, and asking for it leaves no trace") {
  for (const auto& path : examplePaths()) {
    Debugged debugged(exampleText(path));
    Debugged unasked(exampleText(path));
    do {
      CAPTURE(path, debugged.now());
      const std::string sentence = nextSentence(debugged);
      if (sentence.ends_with('.') != debugged.image().hasFrameMaps()) FAIL(sentence);
      if (factsOf(debugged.machine()) != factsOf(unasked.machine())) FAIL("the machine moved");
      if (debugged.recording.reached() != unasked.recording.reached()) FAIL("the timeline grew");
      unasked.forward(Motion::Into);
    } while (debugged.forward(Motion::Into) != Stop::End && debugged.now() < 400);
  }
  SUCCEED();
}

TEST_CASE("a frame's words name the call that they prepare, or that returned them") {
  Debugged debugged(R"(let int f(int n) n; int g(int a, int b) a; int stop() print(0);
      in f(1) + (2 + (if true then { f(3) } else { f(4) } + g(stop(),
                                                             f(5))));)",
                    "fool17");
  debugged.stepTo(Op::Print);
  std::string calls;
  const Snapshot snapshot = debugged.snapshot();
  for (const WordView& word : snapshot.stack.frames.back().words.shown) {
    calls += concat("[", quotation(debugged.compilation.source, word.call), "]");
  }
  CHECK(calls == "[f(1)][][][g(stop(), f(5))][]");
}

TEST_CASE("a long quotation is cut between two characters") {
  std::string accents;
  for (int i = 0; i < 40; ++i) accents += "è";
  const SourceText source("`" + accents);
  CHECK(quotation(source, {0, 81}) == "'" + accents.substr(0, 48) + "…");
}

}  // namespace
}  // namespace fool
