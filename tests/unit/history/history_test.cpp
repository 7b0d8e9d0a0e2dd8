// Going to any step: what comes back, and what it costs in bytes and in replayed instructions.

#include <random>

#include "compiler/source/concat.h"
#include "support/debugged.h"
#include "tools/history/chunk.h"

namespace fool {
namespace {

int64_t workToSeek(Debugged& debugged, int64_t step) {
  const int64_t before = debugged.recording.work();
  debugged.seek(step);
  return debugged.recording.work() - before;
}

bool has(const std::string& json, std::string_view part) {
  return json.find(part) != std::string::npos;
}

constexpr const char* printsForEver = R"(
  int main() { int i = 0; while (true) { write(i); i = i + 1; } return 0; })";

// Every chunk of its heap changes between any two checkpoints.
std::string rewritesArray(const char* element) {
  return concat("int main() { int[] a = new int[20000]; int x = 1; while (true) { int i = 0;",
                "while (i < 20000) { x = x * 1103515245 + 12345; a[i] = ", element,
                "; i = i + 1; } } return 0; }");
}

TEST_CASE("every step of every example is as in a plain run, however it is reached") {
  for (const auto& path : examplePaths()) {
    CAPTURE(path);
    Debugged debugged(exampleText(path));
    Machine plain = debugged.plainMachine();
    std::vector<std::vector<int64_t>> facts = {factsOf(plain)};
    while (plain.state() == Machine::State::Running) {
      plain.step();
      facts.resize(plain.steps() + 1);
      facts.back() = factsOf(plain);
    }

    REQUIRE(debugged.seek(lastStep) == Stop::End);
    REQUIRE(debugged.now() == plain.steps());
    for (int64_t step = plain.steps(); step >= 0; --step) {
      debugged.seek(step);
      const std::vector<Word> output(plain.output().begin(),
                                     plain.output().begin() + debugged.machine().printed());
      if (factsOf(debugged.machine()) != facts[step] ||
          debugged.recording.state().output != output) {
        FAIL("at step " << step);
      }
    }
  }
}

TEST_CASE("a snapshot is the same after stepping, seeking and running to a breakpoint") {
  std::mt19937 random(1);
  for (const auto& path : examplePaths()) {
    CAPTURE(path);
    const Program program(exampleText(path));
    const RunOptions options{.input = testInput};
    const Result result = run(program, options);
    Session stepped(program, options);
    Session jumping(program, options);
    for (int64_t step = 0; step <= result.steps; ++step) {
      if (random() % result.steps < 30 || step == result.steps) {
        jumping.seek(static_cast<int64_t>(random() % result.steps));
        jumping.seek(step);
        REQUIRE(jumping.snapshot() == stepped.snapshot());
      }
      stepped.move(Motion::Instruction, Direction::Forward);
    }
    Session continued(program, options);
    continued.move(Motion::Continue, Direction::Forward);
    CHECK(continued.snapshot() == stepped.snapshot());
  }
}

TEST_CASE("a run ends as a plain one does, and can be stepped back from there") {
  struct Case {
    const char* source;
    RunOptions options;
    const char* status;
    const char* detail;
  };
  const Case test = GENERATE(values<Case>({
      {"print(6 * 7);", {}, "ok", "\"result\":42"},
      {"print(1) / 0;", {}, "fault", "division-by-zero"},
      {"int main() { return read() + read(); }", {.input = {1}}, "fault", "no-input"},
      {"let int f(int n) f(n + 1); in f(0);", {.memory = 5000}, "fault", "out-of-memory"},
      {printsForEver, {.maxSteps = 5000}, "limit", "step-limit"},
      {printsForEver, {.maxSteps = 5000, .engine = Engine::Step}, "limit", "step-limit"},
      {"push 1\npop\npop\n", {}, "fault", "stack-underflow"},
      {"push 7\npush 0\nadd\njs\nhalt\nhalt\nhalt\n", {}, "ok", "\"fault\":null"},
      {"push 7\npush 0\nadd\njs\nhalt\nhalt\nhalt\n", {.sanitize = true}, "fault", "\"fault\":{"},
  }));
  CAPTURE(test.source);
  const Program program(test.source);
  const int64_t steps = run(program, test.options).steps;
  Session session(program, test.options);
  REQUIRE(session.seek(steps) == Stop::Done);
  const std::string atEnd = session.snapshot();
  CHECK(has(atEnd, concat("\"status\":\"", test.status, "\",\"step\":", steps, ",")));
  CHECK(has(atEnd, test.detail));
  CHECK(has(atEnd, "\"next\":null"));
  CHECK(has(session.timeline(), concat("\"steps\":", steps, ",\"complete\":true")));

  CHECK(session.move(Motion::Instruction, Direction::Forward) == Stop::End);
  CHECK(session.move(Motion::Instruction, Direction::Backward) == Stop::Done);
  CHECK(has(session.snapshot(), concat("\"status\":\"running\",\"step\":", steps - 1, ",")));
  CHECK(session.move(Motion::Instruction, Direction::Forward) == Stop::End);
  CHECK(session.snapshot() == atEnd);
}

TEST_CASE("a program that does not compile has ended at step 0") {
  Session session(Program("print(x);"));
  session.setBreakpoints({1}, {0});
  CHECK(session.move(Motion::Over, Direction::Forward) == Stop::End);
  CHECK(session.move(Motion::Out, Direction::Backward) == Stop::Start);
  CHECK(has(session.snapshot(), "\"status\":\"compile-error\""));
  CHECK(has(session.snapshot(), "undeclared-name"));
}

TEST_CASE("history keeps to its bytes, and any step is a tenth of the run away at most") {
  constexpr int64_t steps = 6'000'000;
  struct Case {
    std::string source;
    size_t bytes;
  };
  const Case test = GENERATE(values<Case>({
      {printsForEver, 2'000'000},
      // Each has room for fewer than ten plain copies of its memory.
      {"int f(int n) { if (n == 0) { while (true) {} } return f(n - 1); }"
       "int main() { return f(20000); }",
       2'000'000},
      {rewritesArray("x % 100"), 1'200'000},
  }));
  CAPTURE(test.source);
  Debugged debugged(test.source, "minijava", {.maxSteps = steps, .historyBytes = test.bytes});
  for (Stop stop = debugged.navigator.seek(lastStep, 100'000); stop == Stop::Paused;) {
    REQUIRE(debugged.recording.history().bytes() <= test.bytes);
    stop = debugged.navigator.resume(100'000);
  }
  for (int64_t i = 0; i < 40; ++i) {
    const int64_t step = steps - 1 - i * 3'708'204 % steps;
    CHECK(workToSeek(debugged, step) <= steps / 10);
    CHECK(debugged.recording.history().bytes() <= test.bytes);
  }
}

TEST_CASE("a history too small for its program is slower, and still exact") {
  const size_t bytes = GENERATE(20'000, 400'000);
  Debugged debugged(rewritesArray("x"), "minijava", {.maxSteps = 1'500'000, .historyBytes = bytes});
  debugged.seek(700'001);
  const std::vector<int64_t> facts = factsOf(debugged.machine());
  debugged.seek(lastStep);
  debugged.seek(700'001);
  CHECK((factsOf(debugged.machine()) == facts));
  CHECK(debugged.recording.history().bytes() <= bytes);
}

TEST_CASE("repeated steps back replay little, however long the run") {
  Debugged debugged("int main() { int i = 0; while (true) i = i + 1; return i; }", "minijava");
  debugged.seek(20'000'000);
  debugged.back(Motion::Instruction);
  const int64_t before = debugged.recording.work();
  for (int i = 0; i < 500; ++i) debugged.back(Motion::Instruction);
  CHECK(debugged.now() == 20'000'000 - 501);
  CHECK(debugged.recording.work() - before < int64_t{500} * 5000);
}

TEST_CASE("the last lines of a long output come back exactly") {
  Debugged debugged(printsForEver, "minijava");
  for (const int64_t step : {2'000'000, 300'000, 1'234'567, 100}) {
    debugged.seek(step);
    const auto printed = static_cast<Word>(debugged.machine().printed());
    std::vector<Word> expected;
    for (Word line = std::max(printed - 10'000, 0); line < printed; ++line)
      expected.push_back(line);
    CHECK((debugged.snapshot({.output = 1'000'000}).output == expected));
  }
}

TEST_CASE("the timeline marks the steps that print or collect, and thins a long run's") {
  Debugged collecting(exampleText("fool17/collection.fool"));
  CHECK_FALSE(collecting.recording.complete());
  CHECK(collecting.recording.reached() == 0);
  collecting.forward(Motion::Continue);
  const Recording& recording = collecting.recording;
  CHECK(recording.outputMarks().steps().size() == 4);
  CHECK(static_cast<int64_t>(recording.collectionMarks().steps().size()) ==
        collecting.machine().heapCounts().collections);
  for (const int64_t step : recording.collectionMarks().steps()) {
    collecting.seek(step);
    CHECK(collecting.snapshot().collection);
  }

  Debugged printing(printsForEver, "minijava");
  printing.seek(2'000'000);
  const std::vector<int64_t> marks = printing.recording.outputMarks().steps();
  CHECK(marks.size() > 200);
  CHECK(marks.size() <= 1024);
  printing.seek(marks[150]);
  CHECK(printing.machine().progress().lastPrintStep == marks[150]);
}

TEST_CASE("a chunk of equal words takes next to nothing") {
  std::vector<Word> words(Chunk::maxWords, -1);
  size_t total = 0;
  const Chunk chunk(words, total);
  CHECK(total < 200);
  words[7] = 0;
  CHECK_FALSE(chunk.holds(words));
  chunk.copyTo(words.data());
  CHECK(words[7] == -1);
  CHECK(chunk.holds(words));
}

TEST_CASE("a chunk gives back its words, packed or not") {
  std::mt19937 random(2);
  const size_t size = GENERATE(1, 5, 1000, 4096);
  const uint32_t noise = GENERATE(0U, 0xffU, 0xffffU, 0xffffffffU);
  std::vector<Word> words;
  for (size_t i = 0; i < size; ++i) {
    words.push_back(i % 3 == 0 ? INT32_MIN : static_cast<Word>(random() & noise));
  }
  size_t total = 0;
  {
    Chunk chunk(words, total);
    const size_t plainBytes = total;
    chunk.pack();
    CHECK(total <= (size > 100 && noise == 0 ? plainBytes / 5 : plainBytes));
    std::vector<Word> copy(size);
    chunk.copyTo(copy.data());
    CHECK((copy == words));
    CHECK(chunk.holds(words));
    words.back() ^= 1;
    CHECK_FALSE(chunk.holds(words));
  }
  CHECK(total == 0);
}

}  // namespace
}  // namespace fool
