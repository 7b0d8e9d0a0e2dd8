// What time travel costs: the size of the history and the worst seek on runs of a billion
// instructions, and a snapshot against the size of the stack and heap. Prints Markdown tables.
// All times are processor time.

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <string>

#include "compiler/source/concat.h"
#include "facade/compilation.h"
#include "fool/fool.h"
#include "tools/history/navigator.h"
#include "tools/history/recording.h"

namespace fool {
namespace {

constexpr int64_t runSteps = 1'000'000'000;
constexpr int64_t slice = 10'000'000;
constexpr int seeks = 40;
constexpr int stepsBack = 50;

struct Workload {
  const char* name;
  const char* source;
};

constexpr Workload workloads[] = {
    {"recursion",
     "let int fib(int n) if n < 2 then { n } else { fib(n - 1) + fib(n - 2) };"
     "in fib(50);"},
    {"printing for ever",
     "int main() { int i = 0; while (true) { write(i); i = i + 1; } return 0; }"},
    {"1,900,000 frames, over and over",
     "int down(int n, int x) { if (n == 0) return 0; return down(n - 1, x + 1); }"
     "int main() { int i = 0; while (true) i = i + 1 + down(1900000, i); return 0; }"},
    {"1,000,000 live objects, and garbage",
     "class Leaf { int size() 1; }"
     "class Node implements Leaf (Leaf l, Leaf r) { int size() l.size() + r.size(); };"
     "let Leaf tree(int d) if d == 0 then { new Leaf() } else { new Node(tree(d - 1), tree(d - 1)) "
     "};"
     "Leaf kept = tree(19);"
     "int churn(int n) tree(16).size() + churn(n + 1); in churn(0);"},
    {"9,000,000 words, rewritten",
     "int main() { int[] a = new int[9000000]; int x = 0; while (true) { int i = 0;"
     "while (i < 9000000) { x = x + 7; a[i] = x; i = i + 1; } } return 0; }"},
    {"9,000,000 words, rewritten at random",
     "int main() { int[] a = new int[9000000]; int x = 0; while (true) { int i = 0;"
     "while (i < 9000000) { x = x * 1103515245 + 12345; a[i] = x; i = i + 1; } } return 0; }"},
};

template <class Action>
double millisecondsOf(Action action) {
  const std::clock_t start = std::clock();
  action();
  return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

double peakMegabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

double plainRun(const Workload& workload) {
  Run run(Program(workload.source), {.maxSteps = runSteps});
  const double time = millisecondsOf([&] {
    while (run.advance(slice / 10) == Run::State::Running) run.takeOutput();
  });
  if (run.result().steps != runSteps) {
    std::fprintf(stderr, "%s: %s\n", workload.name, run.result().toJson().c_str());
    std::exit(1);
  }
  return time;
}

void measureHistory(const Workload& workload) {
  const double plain = plainRun(workload);
  const double plainMegabytes = peakMegabytes();

  const Compilation compilation(workload.source, {});
  Recording recording(compilation.image, {compilation.machineOptions({}), {}, runSteps});
  Navigator navigator(recording);
  size_t bytes = 0;
  const double recorded = millisecondsOf([&] {
    Stop stop = navigator.move(Motion::Continue, Direction::Forward, slice);
    for (; stop == Stop::Paused; stop = navigator.resume(slice)) {
      bytes = std::max(bytes, recording.history().bytes());
    }
  });

  // The targets leap about, so that no seek profits from the one before.
  double worstSeek = 0;
  int64_t worstReplay = 0;
  for (int i = 0; i < seeks; ++i) {
    const int64_t target = runSteps - 1 - i * int64_t{618'033'989} % runSteps;
    const int64_t work = recording.work();
    worstSeek = std::max(worstSeek, millisecondsOf([&] { navigator.seek(target, INT64_MAX); }));
    worstReplay = std::max(worstReplay, recording.work() - work);
    bytes = std::max(bytes, recording.history().bytes());
  }

  navigator.seek(runSteps - 12'345, INT64_MAX);
  const double stepping = millisecondsOf([&] {
    for (int i = 0; i < stepsBack; ++i) {
      navigator.move(Motion::Instruction, Direction::Backward, INT64_MAX);
    }
  });

  std::printf("| %s | %.0f ms | %.2f | %.0f MB | %.0f MB | %.1f%% | %.1f%% | %.2f ms |\n",
              workload.name, plain, recorded / plain, static_cast<double>(bytes) / 1e6,
              peakMegabytes() - plainMegabytes, 100.0 * static_cast<double>(worstReplay) / runSteps,
              100 * worstSeek / recorded, stepping / stepsBack);
}

// With that many frames and objects, at a breakpoint in the innermost call.
void measureSnapshot(int frames, int objects) {
  const Program program(
      concat("class Node { Node next; Node(Node n) { next = n; } }\n"
             "int down(int n) { if (n > 0) return down(n - 1);\n"
             "return 0; }\n"
             "int main() { Node list = null; int i = 0;\n"
             "while (i < ",
             objects, ") { list = new Node(list); i = i + 1; } return down(", frames, "); }"));
  Session session(program);
  session.setBreakpoints({3}, {});
  session.move(Motion::Continue, Direction::Forward);
  const size_t bytes = session.snapshot().size();
  constexpr int rounds = 200;
  const double time = millisecondsOf([&] {
    for (int i = 0; i < rounds; ++i) session.snapshot();
  });
  std::printf("| %d | %d | %.2f ms | %zu KB |\n", frames, objects, time / rounds, bytes / 1000);
}

// The breakpoint and the watched word are never reached.
void measureMotions() {
  const Program program(
      "let int fib(int n) if n < 2 then { n } else { fib(n - 1) + fib(n - 2) };\n"
      "int never() 0;\n in fib(34);");
  const double plain = millisecondsOf([&] { run(program); });
  const auto report = [&](const char* name, Session& session, Motion motion, Direction direction) {
    std::printf("| %s | %.1f |\n", name,
                millisecondsOf([&] { session.move(motion, direction); }) / plain);
  };
  Session session(program);
  session.setBreakpoints({2}, {});
  report("continue, with a breakpoint elsewhere", session, Motion::Continue, Direction::Forward);
  report("the same backwards", session, Motion::Continue, Direction::Backward);
  session.seek(10);
  report("out of the recursion", session, Motion::Out, Direction::Forward);
  report("back over it", session, Motion::Over, Direction::Backward);
  session.seek(50);
  report("out of an inner call, 38% of the run", session, Motion::Out, Direction::Forward);
  report("back over that call", session, Motion::Over, Direction::Backward);
  session.seek(0);
  session.setWatchpoints({0});
  report("continue, watching a word of the heap", session, Motion::Continue, Direction::Forward);
}

}  // namespace
}  // namespace fool

int main() {
  std::puts(
      "| program | plain run | debugged / plain | history | added to peak memory | "
      "worst seek, in instructions | worst seek, in time | a step back |\n"
      "|---|--:|--:|--:|--:|--:|--:|--:|");
  // A process each, since peak memory never falls.
  for (const fool::Workload& workload : fool::workloads) {
    std::fflush(stdout);
    if (fork() == 0) {
      fool::measureHistory(workload);
      return 0;
    }
    int status = 0;
    if (wait(&status) < 0 || status != 0) return 1;
  }

  std::puts("\n| frames | objects | snapshot | JSON |\n|--:|--:|--:|--:|");
  for (const int size : {100, 1000, 10'000, 100'000}) fool::measureSnapshot(size, 10 * size);

  std::puts("\n| motion through `fib(34)` | time / plain run |\n|---|--:|");
  fool::measureMotions();
}
