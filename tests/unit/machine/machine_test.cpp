#include "machine/machine.h"

#include <string>
#include <vector>

#include "facade/compilation.h"
#include "machine/frames.h"
#include "support/assembled.h"
#include "support/catch.h"
#include "support/engine_comparison.h"

namespace fool::testing {
namespace {

using State = Machine::State;

// Assembly that has been run to its end.
struct Finished {
  explicit Finished(std::string_view text, MachineOptions options = {100})
      : image(assembled(text)), machine(image, options) {
    stepUntil(machine, 10'000'000);
  }

  Image image;
  Machine machine;
};

TEST_CASE("a faulting instruction says why, and changes nothing") {
  const auto [text, code, words] = GENERATE(table<const char*, Code, const char*>({
      {"push 7 push 0 div", Code::DivisionByZero, "divide 7 by zero"},
      {"pop", Code::StackUnderflow, "`pop` needs 1 word, but the stack is empty"},
      {"push 1 push 2 push 0 new", Code::StackUnderflow, "needs 4 words"},
      {"push 2147483647 push 0 new", Code::StackUnderflow, "needs 2147483649 words"},
      {"push -1 push 0 new", Code::NegativeArraySize, "-1 fields"},
      {"push 1 push 100 sw", Code::BadAddress, "address 100"},
      {"push 1 push -1 sw", Code::NullDereference, "`null`"},
      {"push 1 push -1 hoff", Code::NullDereference, "`null`"},
      {"push -1 push 0 aload", Code::NullDereference, "`null`"},
      {"push 3 lc", Code::BadAddress, "no code word"},
      {"push 4 js", Code::BadJump, "outside the code"},
      {"push 1 js", Code::BadJump, "middle of an instruction"},
      {"push 1 push 1 beq t t: t", Code::BadJump, "holds data"},
      {"push -1 shp", Code::BadAddress, "cannot be set to -1"},
      {"push 2 array push 1 shp", Code::BadAddress, "cannot be set to 1"},
      {"push 97 shp push 7 lhp sw lhp lhp push 1 add shp", Code::OutOfMemory, "the heap grew"},
      {"push 101 shp", Code::OutOfMemory, "the heap grew"},
      {"l: push 1 b l", Code::OutOfMemory, "the stack grew to 100 words"},
      {"l: push 3 array pop b l", Code::OutOfMemory, "the heap grew"},
      {"push 2147483647 array", Code::OutOfMemory, "no room for 2147483648 more"},
      {"push -2 array", Code::NegativeArraySize, "length -2"},
      {"push 2 array push -1 push 0 astore", Code::IndexOutOfBounds, "index -1"},
      {"push 0 push 0 new retain", Code::BadAddress, "needs a counted object"},
      {"t: alloc t", Code::BadAddress, "no layout"},
      {"alloc t .word 99 t:", Code::BadAddress, "no layout"},
      {"push -2 gc.refarray", Code::NegativeArraySize, "length -2"},
      {"push 1 cell.load 2", Code::BadAddress, "no cell 2 in this frame, which has only cell 1"},
      {"push 1 cell.store 1", Code::BadAddress, "which has no cells"},
      {"push 500 sfp cell.load 1", Code::BadAddress, "no cell 1"},
      {"f: push f cell.call 1", Code::StackUnderflow, "needs 2 words"},
      {"f: push f cell.call -1", Code::StackUnderflow, "needs more values"},
      {"f: push f cell.call 0", Code::OutOfMemory, "the stack grew"},
      {"push 1 cell.return 0", Code::BadReturn, "no call to return from"},
      {"push f cell.call 0 f: push 1 cell.return 1", Code::BadReturn, "has 0 cells"},
      {"read", Code::NoInput, "no input"},
  }));
  CAPTURE(text);
  Finished run(text);
  REQUIRE(run.machine.state() == State::Faulted);
  CHECK(run.machine.fault()->code == code);
  CAPTURE(run.machine.fault()->message);
  CHECK(run.machine.fault()->message.find(words) != std::string::npos);
  CHECK_FALSE(run.machine.fault()->help.empty());

  Machine before(run.image, {100});
  stepUntil(before, run.machine.steps());
  CHECK(before.registers() == run.machine.registers());
  for (Word address = 0; address < 100; ++address) {
    REQUIRE(before.load(address) == run.machine.load(address));
  }
}

TEST_CASE("halt is a step, and passing the end is not") {
  CHECK(Finished("push 1 halt pop").machine.steps() == 2);
  CHECK(Finished("push 1 halt pop").machine.registers().ip == 2);
  CHECK(Finished("push 1").machine.steps() == 1);
  CHECK(Machine(Image(), {}).state() == State::Halted);
}

TEST_CASE("read waits while the input is open") {
  const Image image = assembled("read print read");
  Machine machine(image, {});
  machine.input().closed = false;
  machine.step();
  CHECK(machine.state() == State::WaitingForInput);
  CHECK(machine.steps() == 0);
  machine.input().words.push_back(8);
  stepUntil(machine, 9);
  CHECK(machine.output() == std::vector<Word>{8});
  CHECK(machine.progress().lastPrintStep == 2);
  machine.input().closed = true;
  machine.step();
  CHECK(machine.fault()->code == Code::NoInput);
}

TEST_CASE("a checkpoint's size follows what is used, not the size of memory") {
  Finished run("push 1 push 1 push 0 new", {50'000'000});
  CHECK(run.machine.checkpointBytes() < 16'000);
  CHECK(run.machine.load(25'000'000) == 0);
}

TEST_CASE("the call trace of assembly is read from its frames") {
  Finished run(
      "lfp push 5 lfp push outer js halt "
      "outer: cfp lra lfp lfp push inner js "
      "inner: cfp lra push 1 push 0 div");
  std::vector<std::string> names;
  for (const Call& call : run.machine.fault()->trace) names.push_back(call.function);
  CHECK(names == std::vector<std::string>{"inner", "outer", "top level"});
}

TEST_CASE("a deep call trace keeps both its ends") {
  const Compilation program(
      "let int f(int n) if n == 0 then { 1 / n } else { f(n - 1) }; in f(99);", {"fool17"});
  Machine machine(program.image, {});
  stepUntil(machine, 100'000);
  const std::vector<Call>& trace = machine.fault()->trace;
  REQUIRE(trace.size() == 10);
  CHECK(trace[0].function == "f");
  CHECK(program.source.slice(trace[0].span) == "1 / n");
  CHECK(trace[6].omittedAfter == 91);
  CHECK(program.source.slice(trace[9].span) == "f(99)");
}

TEST_CASE("at every step the frames cover the stack exactly") {
  const Compilation program(
      "class A (int x) { int get(int y) let int add(int z) x + y + z; in add(1); };"
      "let A a = new A(2); in print(a.get(a.get(3)));",
      {"fool17"});
  Machine machine(program.image, {200});
  for (; machine.state() == State::Running; machine.step()) {
    Word top = machine.registers().sp;
    for (auto frame = innermostFrame(machine); frame; frame = callerOf(machine, *frame)) {
      REQUIRE(frame->top == top);
      top += frame->height;
    }
    REQUIRE(top == 200);
  }
  CHECK(machine.output() == std::vector<Word>{9});
}

// Writes down what it hears.
struct HeapDiary : HeapObserver {
  void collectionStarts() override { text += "collect "; }
  void foundRoot(Word address) override { text += concat("root:", address, " "); }
  void marked(Word object) override { text += concat("mark:", object, " "); }
  void freed(const Block& block) override { text += concat("free:", block.address, " "); }

  std::string text;
};

std::string diaryOf(const Image& image, MachineOptions options) {
  Machine machine(image, options);
  HeapDiary diary;
  machine.observe(&diary);
  stepUntil(machine, 1000);
  return diary.text;
}

TEST_CASE("with frame maps, a number that equals an address keeps nothing alive") {
  const Compilation program(
      "class A (int x) { int get() x; }; let int zero = new A(0).get(); A a = new A(0); in 0;",
      {"fool17"});
  CHECK(diaryOf(program.image, {100, true}) == "collect collect free:0 ");

  Image withoutMaps = program.image;
  withoutMaps.debug.reset();
  CHECK(diaryOf(withoutMaps, {100, true}).find("free") == std::string::npos);
}

TEST_CASE("a collection goes from roots to marks to the sweep") {
  const Image image = assembled(
      "push 10 shp push -1 push 1 push -1 new push 1 push -1 new "
      "push -1 push 1 push -1 new pop push 0 push -1 new");
  CHECK(diaryOf(image, {100, true}).ends_with("collect root:99 mark:12 mark:10 free:14 "));
}

TEST_CASE("an array of references keeps its elements alive, and one of numbers does not") {
  const auto freedWith = [](const char* holder) {
    Image image = assembled(
        concat("push 1 ", holder, " copy push 0 push 5 gc.array astore ", "push 0 gc.array"));
    // Every word of the stack is said to be a reference.
    DebugInfo& debug = image.debug.emplace();
    debug.routines.add({});
    const SlotId holding = debug.slots.add({.kind = WordKind::Reference});
    image.items[5].site.frame =
        debug.slots.add({debug.slots.add({debug.slots.add({holding, 2}), 3}), 4});
    image.items.back().site.frame = debug.slots.add({holding, 2});
    Machine machine(image, {100, true});
    stepUntil(machine, 100);
    return machine.heapCounts().freed;
  };
  CHECK(freedWith("gc.refarray") == 0);
  CHECK(freedWith("gc.array") == 1);
}

TEST_CASE("without frame maps, any array may hold a reference") {
  Finished run(
      "push 9 shp push 1 gc.array copy push 0 push 5 gc.array astore "
      "push 2 gc.refarray pop push 3 gc.array",
      {100, true});
  CHECK(run.machine.heapCounts() == HeapCounts{4, 1, 4});
}

TEST_CASE("a long list is marked and released without recursion") {
  Finished collected("push -1 l: push 1 push -1 new lhp push 200000 blt l", {210'000});
  CHECK(collected.machine.heapCounts().collections > 1);
  CHECK(collected.machine.heapCounts().freed == 0);

  Finished counted(
      "push -1 l: alloc t swap srv copy lrv swap push 1 add sw "
      "lhp push 200000 blt l release halt .word 1 .word 1 t:",
      {210'000});
  CHECK(counted.machine.heapCounts() == HeapCounts{100'000, 100'000, 0});
}

TEST_CASE("freed neighbours are joined to make room") {
  Finished run("push 29 array push 29 array push 29 array srv release release push 59 array print");
  CHECK(run.machine.output() == std::vector<Word>{0});
  CHECK(run.machine.heap().blockAt(0) == Block{0, 60, BlockKind::Array, 1});
  CHECK(run.machine.heap().nextBlock(1)->address == 60);
}

TEST_CASE("a freed block is used again at once") {
  Finished run("push 3 array push 3 array swap release push 3 array print", {10'000});
  CHECK(run.machine.output() == std::vector<Word>{0});
  CHECK(run.machine.registers().hp == 8);
}

TEST_CASE("a free run that only just fits is found before memory is declared full") {
  Finished run(
      "push 59 array push 0 array pop push 32 array push 0 array pop "
      "swap release release push 59 array print");
  CHECK(run.machine.output() == std::vector<Word>{0});
}

TEST_CASE("overwriting a length or a vtable does not confuse the heap") {
  Finished run(
      "push 2 refarray push 2147483647 push 0 sw release "
      "alloc t copy push big swap sw release halt "
      ".word 0 t: .word 1 .word 1 .word 1 .word 3 big:");
  CHECK(run.machine.state() == State::Halted);
  CHECK(run.machine.heapCounts() == HeapCounts{2, 2, 0});
}

}  // namespace
}  // namespace fool::testing
