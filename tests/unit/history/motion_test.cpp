// Each motion, in both directions, against its definition over a list of all the steps of a run.

#include "machine/listing.h"
#include "support/debugged.h"
#include "tools/history/breakpoints.h"

namespace fool {
namespace {

struct PlainStep {
  Word ip;
  int calls;
  bool startsStep;
};

// Our code returns by `lra; js`, and any other `js` is a call.
std::vector<PlainStep> plainSteps(const Debugged& debugged) {
  const Image& image = debugged.image();
  Machine machine = debugged.plainMachine();
  std::vector<PlainStep> steps;
  int calls = 0;
  for (Op last = Op::Halt;;) {
    const Word ip = machine.registers().ip;
    steps.push_back({ip, calls, !image.debug || image.siteAt(ip).startsStep});
    if (machine.state() != Machine::State::Running) return steps;
    const auto op = static_cast<Op>(image.code[ip]);
    if (op == Op::Js) calls += last == Op::Lra ? -1 : 1;
    last = op;
    machine.step();
  }
}

std::pair<int64_t, Stop> definedMove(const std::vector<PlainStep>& steps, int64_t from,
                                     Motion motion, Direction direction, Word breakpoint) {
  const bool forward = direction == Direction::Forward;
  const int64_t limit = forward ? static_cast<int64_t>(steps.size()) - 1 : 0;
  const Stop atLimit = forward ? Stop::End : Stop::Start;
  int shallowest = steps[from].calls;
  for (int64_t at = from; at != limit;) {
    at += forward ? 1 : -1;
    const PlainStep& step = steps[at];
    if (step.ip == breakpoint) return {at, Stop::Breakpoint};
    shallowest = std::min(shallowest, step.calls);
    const bool done = motion == Motion::Instruction ||
                      (motion == Motion::Into && step.startsStep) ||
                      (motion == Motion::Over && step.startsStep && step.calls == shallowest) ||
                      (motion == Motion::Out && step.calls < steps[from].calls);
    if (done && at != limit) return {at, Stop::Done};
    if (done) break;
  }
  return {limit, atLimit};
}

void checkMotions(Debugged& debugged, int starts, int64_t budget, bool withBreakpoint) {
  const std::vector<PlainStep> steps = plainSteps(debugged);
  const auto count = static_cast<int64_t>(steps.size());
  const Word breakpoint = withBreakpoint ? steps[count / 2].ip : -1;
  debugged.navigator.setBreakpoints({breakpoint});
  for (int64_t start = 0; start <= starts; ++start) {
    const int64_t from = (count - 1) * start / starts;
    for (const Direction direction : {Direction::Forward, Direction::Backward}) {
      for (const Motion motion :
           {Motion::Instruction, Motion::Into, Motion::Over, Motion::Out, Motion::Continue}) {
        debugged.seek(from);
        Stop stop = debugged.navigator.move(motion, direction, budget);
        while (stop == Stop::Paused) stop = debugged.navigator.resume(budget);
        const auto expected = definedMove(steps, from, motion, direction, breakpoint);
        if (std::pair(debugged.now(), stop) == expected) continue;
        CAPTURE(from, motion, direction, stop, debugged.now(), expected.first, expected.second);
        FAIL();
      }
    }
  }
  SUCCEED();
}

constexpr const char* fibonacci = R"(let
  int fib(int n)
    if n < 2
    then { n } else { fib(n - 1) + fib(n - 2) };
  int twice(int n) n + n;
in
  print(twice(twice(fib(
    11))));)";

constexpr const char* counting = R"(int main() {
  int[] cells = new int[2];
  int i = 0;
  while (i < 3) { cells[1] = 7; i = i + 1; }

  return cells[1];
})";

std::vector<int64_t> stopsOfContinue(Debugged& debugged, Direction direction, Stop reason) {
  std::vector<int64_t> stops;
  while (debugged.navigator.move(Motion::Continue, direction, noBudget) == reason) {
    stops.push_back(debugged.now());
  }
  return stops;
}

TEST_CASE("motions are right in every example") {
  for (const auto& path : examplePaths()) {
    if (path.extension() == ".asm") continue;
    CAPTURE(path);
    Debugged debugged(exampleText(path));
    checkMotions(debugged, 7, noBudget, false);
  }
}

TEST_CASE("motions are right under recursion, with any budget, and stop at breakpoints") {
  const int64_t budget = GENERATE(noBudget, 1, 97);
  const bool withBreakpoint = GENERATE(false, true);
  CAPTURE(budget, withBreakpoint);
  Debugged debugged(fibonacci, "fool17");
  checkMotions(debugged, budget == noBudget ? 61 : 5, budget, withBreakpoint);
}

TEST_CASE("in assembly a step is an instruction, and calls are followed without frame maps") {
  Debugged debugged(listing(Debugged(fibonacci, "fool17").image()), "svm");
  checkMotions(debugged, 7, 1000, GENERATE(false, true));
}

TEST_CASE("a paused movement keeps to its budget, and survives snapshots") {
  Debugged debugged(fibonacci, "fool17");
  const Direction direction = GENERATE(Direction::Forward, Direction::Backward);
  if (direction == Direction::Backward) debugged.seek(lastStep);
  int pauses = 0;
  int64_t work = debugged.recording.work();
  Stop stop = debugged.navigator.move(Motion::Continue, direction, 500);
  for (; stop == Stop::Paused; stop = debugged.navigator.resume(500), ++pauses) {
    CHECK(debugged.recording.work() - work == 500);
    debugged.snapshot();
    work = debugged.recording.work();
  }
  CHECK(stop == (direction == Direction::Forward ? Stop::End : Stop::Start));
  CHECK(pauses > (direction == Direction::Forward ? 10 : 0));
  CHECK(debugged.navigator.resume(500) == Stop::Done);
}

TEST_CASE("a line breakpoint stops once each time the line is entered, in both directions") {
  struct Case {
    const char* source;
    int line;
    size_t stops;
  };
  const Case test = GENERATE(values<Case>({
      {fibonacci, 3, 287},  // every call of fib
      {fibonacci, 4, 287},  // in either arm
      {fibonacci, 5, 2},    // a whole function on one line
      {fibonacci, 8, 1},    // the rest of an expression
      {fibonacci, 99, 0},
      {counting, 4, 4},  // each round of a loop
      {counting, 5, 0},
      {"push 2\nloop:\npush 1\nsub\ncopy\npush 0\nbeq end\nb loop\nend:\nhalt", 2, 2},
  }));
  CAPTURE(test.source, test.line);
  Debugged debugged(test.source);
  debugged.navigator.setBreakpoints(
      addressesOfLines(debugged.image(), debugged.compilation.source, {test.line}));
  const auto forward = stopsOfContinue(debugged, Direction::Forward, Stop::Breakpoint);
  auto backward = stopsOfContinue(debugged, Direction::Backward, Stop::Breakpoint);
  std::reverse(backward.begin(), backward.end());
  CHECK(forward.size() == test.stops);
  CHECK(forward == backward);
}

TEST_CASE("a watchpoint stops just past each write, even of the same value") {
  Debugged debugged(counting);
  debugged.navigator.setWatchpoints({2});
  std::vector<int64_t> writes;
  for (const auto& [op, skipped] :
       {std::pair(Op::Array, 0), {Op::Astore, 0}, {Op::Astore, 1}, {Op::Astore, 1}}) {
    debugged.stepTo(op, skipped);
    writes.push_back(debugged.now());
  }
  debugged.seek(0);
  const auto forward = stopsOfContinue(debugged, Direction::Forward, Stop::Watchpoint);
  CHECK(forward == std::vector{writes[0] + 1, writes[1] + 1, writes[2] + 1, writes[3] + 1});
  const auto backward = stopsOfContinue(debugged, Direction::Backward, Stop::Watchpoint);
  CHECK(backward == std::vector{writes[3], writes[2], writes[1], writes[0]});

  debugged.seek(writes[1]);
  CHECK(debugged.forward(Motion::Instruction) == Stop::Watchpoint);
  CHECK(debugged.back(Motion::Instruction) == Stop::Watchpoint);
}

TEST_CASE("a watchpoint misses no write when the fast engine runs between them") {
  Debugged debugged(exampleText(GENERATE("fool17/list-sort.fool", "minijava/array-sort.mj")));
  const Word top = debugged.machine().memoryWords();
  for (const Word address : {1, 4, 20, top - 2, top - 9, top - 30, top - 45}) {
    CAPTURE(address);
    debugged.navigator.setWatchpoints({});
    debugged.seek(0);
    std::vector<int64_t> writes;
    while (!debugged.recording.ended()) {
      debugged.forward(Motion::Instruction);
      if (debugged.recording.effects().wrote(address)) writes.push_back(debugged.now());
    }
    debugged.navigator.setWatchpoints({address});
    CHECK(stopsOfContinue(debugged, Direction::Backward, Stop::Watchpoint).size() == writes.size());
    CHECK(stopsOfContinue(debugged, Direction::Forward, Stop::Watchpoint) == writes);
  }
}

TEST_CASE("going back through a whole run replays it about once") {
  Debugged debugged("int main() { int i = 0; while (true) i = i + 1; return i; }", "minijava");
  debugged.seek(3'000'000);
  const int64_t before = debugged.recording.work();
  CHECK(debugged.back(Motion::Continue) == Stop::Start);
  CHECK(debugged.recording.work() - before < 3'500'000);
}

TEST_CASE("the last write of a word is a store, an allocation or a push") {
  Debugged debugged(counting);
  debugged.navigator.setBreakpoints(
      addressesOfLines(debugged.image(), debugged.compilation.source, {6}));
  debugged.forward(Motion::Continue);
  const int64_t start = debugged.now();
  const Word fp = debugged.machine().registers().fp;
  debugged.navigator.setWatchpoints({fp - 3});
  for (const auto& [address, op] :
       {std::pair(2, Op::Astore), {1, Op::Array}, {fp - 3, Op::Sw}, {fp - 1, Op::Lra}}) {
    CAPTURE(address);
    debugged.seek(start);
    Stop stop = debugged.navigator.seekLastWrite(address, 10);
    while (stop == Stop::Paused) stop = debugged.navigator.resume(10);
    CHECK(stop == Stop::Done);
    CHECK(debugged.image().code[debugged.machine().registers().ip] == static_cast<Word>(op));
  }
  for (const Word address : {500, -1, INT32_MAX, INT32_MIN}) {
    debugged.seek(start);
    CHECK(debugged.navigator.seekLastWrite(address, noBudget) == Stop::Start);
  }
}

}  // namespace
}  // namespace fool
