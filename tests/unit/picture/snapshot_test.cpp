// What a snapshot shows: frames, objects, tables, garbage, collections, windows and sentences.

#include <set>

#include "compiler/source/concat.h"
#include "support/debugged.h"

namespace fool {
namespace {

// "n=5 next=null"
std::string wordsOf(const WordViews& words) {
  std::string text;
  for (const WordView& word : words.shown) {
    text += concat(text.empty() ? "" : " ", word.pending ? "+" : "", word.name, "=", word.text);
  }
  return text;
}

// "Node@0(next=null) garbage Node@2(next=Node@0)"
std::string objectsOf(const std::vector<ObjectView>& objects) {
  std::string text;
  for (const ObjectView& object : objects) {
    text += concat(text.empty() ? "" : " ", object.reachable == false ? "garbage " : "",
                   object.type, "@", object.address, "(", wordsOf(object.words), ")");
  }
  return text;
}

void checkStackIsCovered(const Snapshot& snapshot, const Machine& machine) {
  std::set<Word> frames;
  for (const FrameView& frame : snapshot.stack.frames) frames.insert(frame.address);
  std::set<Word> objects;
  for (const ObjectView& object : snapshot.heap.objects) {
    if (object.reachable == true) objects.insert(object.address);
  }
  Word address = machine.registers().sp;
  for (const FrameView& frame : snapshot.stack.frames) {
    for (auto word = frame.words.shown.rbegin(); word != frame.words.shown.rend(); ++word) {
      if (word->address != address++) FAIL("a word is missing before " << word->address);
      if (word->kind == ValueKind::Frame && frames.count(word->raw) == 0) FAIL("no such frame");
      if (word->kind == ValueKind::Object && objects.count(word->raw) == 0) FAIL("no such object");
    }
  }
  if (address != machine.memoryWords()) FAIL("the frames end at " << address);
}

void checkHeapIsCovered(const Snapshot& snapshot, const Machine& machine) {
  Word words = 0;
  for (const ObjectView& object : snapshot.heap.objects) words += object.size;
  for (const FreeList::Run& run : snapshot.heap.free) words += run.size;
  for (const TableView& table : snapshot.tables) {
    words += table.onHeap ? static_cast<Word>(table.entries.size()) : 0;
  }
  // The course's layout stores a word before it moves `hp`.
  const Word ahead = machine.image().debug->heapStyle == HeapStyle::CourseLayout ? 1 : 0;
  const Word hp = machine.registers().hp;
  if (words < hp || words > hp + ahead) FAIL("the heap's parts take " << words << " words");
}

TEST_CASE("at every step of the examples, each word has its place and each arrow its target") {
  for (const auto& path : examplePaths()) {
    if (path.extension() == ".asm") continue;
    Debugged debugged(exampleText(path));
    std::set<Word> garbage;
    do {
      CAPTURE(path, debugged.now());
      const Snapshot snapshot = debugged.snapshot();
      checkStackIsCovered(snapshot, debugged.machine());
      checkHeapIsCovered(snapshot, debugged.machine());
      std::set<Word> stillGarbage;
      for (const ObjectView& object : snapshot.heap.objects) {
        const bool isNew = snapshot.effects->wrote(object.address);
        if (object.reachable == false) {
          stillGarbage.insert(object.address);
        } else if (garbage.count(object.address) != 0 && !isNew) {
          FAIL("garbage came back to life at " << object.address);
        }
      }
      garbage = stillGarbage;
    } while (debugged.forward(Motion::Instruction) != Stop::End && debugged.now() < 1500);
  }
  SUCCEED();
}

TEST_CASE("frames name their words, and tell a call being prepared from their own") {
  Debugged debugged(
      "/* fool: memory=100 */ let int g(bool b) 1; int f(int n) let int x = 7; in g(n == 5); in "
      "f(5);",
      "fool17");
  debugged.stepTo(Op::Js, 1);
  const Snapshot snapshot = debugged.snapshot();
  REQUIRE(snapshot.stack.frames.size() == 2);
  const FrameView& frame = snapshot.stack.frames[0];
  CHECK(frame.name == "f");
  CHECK(frame.address == 97);
  CHECK(wordsOf(frame.words) == "=100 n=5 =100 =top level+7 x=7 +=97 +b=true +=100 =g");
  CHECK(snapshot.effects->wrote(91));
  CHECK_FALSE(snapshot.effects->wrote(92));
  CHECK(wordsOf(debugged.snapshot({.words = 4}).stack.frames[0].words) == "=100 n=5 +=100 =g");
  CHECK(debugged.snapshot({.words = 4}).stack.frames[0].words.omitted == 5);
}

TEST_CASE("the course's layout tells classes without methods apart, and shows half-built objects") {
  Debugged debugged(R"(let class A() {} class B(x:int, y:bool) {} class C(a:A) { fun m:int() 1; }
      var a:A = new A(); var b:B = new B(0, false); var c:C = new C(new A()); in new B(8, true);)",
                    "lcmc");
  debugged.seek(lastStep);
  const std::string first = "A@1() B@4(x=0 y=false) A@5() C@7(a=A@5) ";
  CHECK(objectsOf(debugged.snapshot().heap.objects) == first + "B@10(x=8 y=true)");
  CHECK(objectsOf(debugged.snapshot({.firstAddress = 3, .objects = 1}).heap.objects) ==
        "B@4(x=0 y=false)");

  debugged.navigator.seekLastWrite(8, noBudget);
  debugged.forward(Motion::Instruction);
  const Snapshot snapshot = debugged.snapshot();
  CHECK(objectsOf(snapshot.heap.objects) == first + "B@10(y=true)");
  CHECK_FALSE(snapshot.heap.objects.back().table);
  CHECK(snapshot.effects->wrote(8));
}

TEST_CASE("dispatch tables mark what is inherited and what is overridden") {
  const auto [language, source] = GENERATE(table<const char*, const char*>({
      {"fool17",
       "class A { int f() 1; int g() 2; } class B implements A { int g() 3; int h() 4; }; 0;"},
      {"lcmc",
       "let class A() { fun f:int() 1; fun g:int() 2; }"
       "class B extends A() { fun g:int() 3; fun h:int() 4; } in 0;"},
  }));
  Debugged debugged(source, language);
  debugged.seek(lastStep);
  const std::vector<TableView> tables = debugged.snapshot().tables;
  REQUIRE(tables.size() == 2);
  std::string entries;
  for (const TableView::Entry& entry : tables[1].entries) {
    const Word address = tables[1].address + static_cast<Word>(&entry - tables[1].entries.data());
    CHECK(entry.code ==
          (tables[1].onHeap ? debugged.machine().load(address) : debugged.image().code[address]));
    entries +=
        concat(entry.owner, ".", entry.name, ":", "nio"[static_cast<int>(entry.origin)], " ");
  }
  CHECK(entries == "A.f:i B.g:o B.h:n ");
}

TEST_CASE("counts are shown with their changes, and a leaked cycle as garbage") {
  Debugged cycle(exampleText("minijava/leaking-cycle.mj"));
  cycle.seek(lastStep);
  const HeapView leaked = cycle.snapshot().heap;
  REQUIRE(leaked.objects.size() == 2);
  for (const ObjectView& object : leaked.objects) {
    CHECK(object.reachable == false);
    CHECK(object.count == 1);
  }

  Debugged arrays(R"(int main() { int[] row = new int[1]; int[][] rows = new int[][2];
      rows[0] = row; rows[1] = row; write(0); rows = null; return 0; })");
  arrays.stepTo(Op::Print);
  CHECK(objectsOf(arrays.snapshot().heap.objects) ==
        "int[]@0([0]=0) int[][]@2([0]=int[]@0 [1]=int[]@0)");
  arrays.stepTo(Op::Release);
  arrays.forward(Motion::Instruction);
  const Snapshot released = arrays.snapshot();
  CHECK(released.heap.objects.at(0).count == 1);
  CHECK(released.effects->countChange(0) == -2);
  CHECK(released.heap.free.at(0).start == 2);
  CHECK(released.heap.free.at(0).size == 3);
}

TEST_CASE("a collection shows its roots, its order of marking and what it swept") {
  Debugged debugged(
      "class A { int f() 0; } class B (A a) { int f() 0; };"
      "let B kept = new B(new A()); int n = new B(new A()).f(); in new A();",
      "fool17", {.machine = {.gcStress = true}});
  debugged.stepTo(Op::New, 4);
  CHECK(objectsOf(debugged.snapshot().heap.objects) ==
        "A@0() B@1(a=A@0) garbage A@3() garbage B@4(a=A@3)");
  CHECK_FALSE(debugged.snapshot().collection);

  debugged.forward(Motion::Instruction);
  const Snapshot snapshot = debugged.snapshot();
  REQUIRE(snapshot.collection);
  CHECK(snapshot.collection->objects.size() == 4);
  CHECK(snapshot.collection->roots == std::vector{debugged.machine().memoryWords() - 1});
  CHECK(snapshot.collection->marked == std::vector{1, 0});
  CHECK(snapshot.collection->swept == std::vector{3, 4});
  CHECK(objectsOf(snapshot.heap.objects) == "A@0() B@1(a=A@0) A@3()");
  CHECK(debugged.snapshot({.firstAddress = 4}).collection->swept == std::vector{4});
  CHECK(debugged.snapshot({.firstAddress = 4}).collection->sweptInAll == 2);
}

TEST_CASE("a window cuts a large machine to size, and pages through it") {
  Debugged debugged(R"(class Node { Node next; Node(Node n) { next = n; } }
      int down(int n) { if (n == 0) write(0); else down(n - 1); return 0; }
      int main() { int[] big = new int[5000]; Node list = null; int i = 0;
        while (i < 20000) { list = new Node(list); i = i + 1; } return down(20000); })");
  debugged.seek(lastStep);
  debugged.seek(debugged.machine().progress().lastPrintStep);

  const int64_t work = debugged.recording.work();
  const Snapshot first = debugged.snapshot();
  CHECK(debugged.recording.work() == work);
  CHECK(first.stack.frames.size() == 50);
  CHECK(first.stack.more);
  REQUIRE(first.heap.objects.size() == 200);
  CHECK(first.heap.objects[0].words.omitted == 4900);
  CHECK_FALSE(first.heap.objects[1].reachable.has_value());
  CHECK(first.heap.nextAddress == 5001 + 2 * 199);

  const Snapshot last = debugged.snapshot({.firstFrame = 20'000, .firstAddress = 5001 + 39'997});
  REQUIRE(last.stack.frames.size() == 3);
  CHECK(last.stack.frames[1].name == "main");
  CHECK_FALSE(last.stack.more);
  CHECK(objectsOf(last.heap.objects) == "Node@44999(next=Node@44997)");
  CHECK_FALSE(last.heap.nextAddress);

  const Snapshot near = debugged.snapshot({.firstFrame = 20'000, .objects = 5, .nearest = 3});
  std::vector<Word> addresses;
  for (const ObjectView& object : near.heap.objects) addresses.push_back(object.address);
  CHECK(addresses == std::vector{0, 5001, 5003, 44'997, 44'999});
  CHECK(near.heap.nextAddress == 5005);

  const Snapshot none = debugged.snapshot({-1, -1, -1, -1, -1, -1});
  CHECK(none.stack.frames.size() + none.heap.objects.size() + none.output.size() == 0);
  CHECK(debugged.snapshot({INT32_MAX, INT32_MAX, INT32_MAX, INT32_MAX}).heap.objects.empty());
}

TEST_CASE("assembly gets the same picture, from what the sanitizer saw") {
  Debugged debugged("push 7 push 1 push T new push 8 push 1 push T new pop halt f: halt T: f",
                    "svm");
  debugged.seek(lastStep);
  const Snapshot snapshot = debugged.snapshot();
  CHECK(objectsOf(snapshot.heap.objects) == "T@0(field1=7) garbage T@2(field1=8)");
  CHECK(snapshot.tables.at(0).entries.at(0).name == "f");
}

TEST_CASE("the next instruction is explained with its values and names") {
  constexpr const char* nested =
      "/* fool: memory=100 */ let int k = 3; int f(int n) if n <= k then { 0 } else { n - k };"
      "in print(f(5));";
  constexpr const char* objects =
      "class Cell { int v; Cell(int x) { v = x; } }"
      "int main() { Cell c = new Cell(read()); int[] a = new int[3]; a[2] = 9; return a[2] % 4; }";
  constexpr const char* course =
      "let class P(x:int) { fun m:int() x; } var p:P = new P(4); in p.m();";
  struct Case {
    const char* source;
    Op op;
    int skipped;
    const char* sentence;
  };
  const Case test = GENERATE(values<Case>({
      {nested, Op::Push, 0, "Pushes 3, which becomes local k."},
      {nested, Op::Lfp, 0, "Starts a call: pushes fp (100) as the control link."},
      {nested, Op::Add, 0, "Adds 96 and 1, giving 97, the address of argument n."},
      {nested, Op::Lw, 0, "Loads argument n (5) from address 97."},
      {nested, Op::Lw, 1,
       "Loads the access link (100) from address 96, to climb to the frame of top level."},
      {nested, Op::Bleq, 0, "Does not jump to f_if_00_then, because 5 is greater than 3."},
      {nested, Op::Sub, 0, "Subtracts 3 from 5, giving 2."},
      {nested, Op::Js, 1, "Returns to the caller, at top level+9."},
      {objects, Op::Read, 0, "Reads 252 from the input, which becomes argument x."},
      {objects, Op::Sw, 0, "Stores 252 in field v of Cell@0 at address 1, replacing 0."},
      {objects, Op::Aload, 0, "Loads element 2 of int[]@2 (9) from address 5."},
      {objects, Op::Mod, 0, "Divides 9 by 4 and keeps the remainder, giving 1."},
      {objects, Op::Release, 0,
       "Releases local a (int[]@2): that is its last reference, so it is freed."},
      {course, Op::Sw, 1,
       "Stores 4 at the end of the heap, address 1, as field x of the new object."},
      {course, Op::Lw, 1, "Loads the dispatch pointer of P@2 (0) from address 2."},
  }));
  Debugged debugged(test.source);
  debugged.stepTo(test.op, test.skipped);
  CHECK(debugged.snapshot().next->explanation == test.sentence);
}

TEST_CASE("a snapshot's JSON has the module's fields") {
  Session session(Program("/* fool: lang=svm memory=10 */\npush 4\nprint\nhalt"));
  session.seek(1);
  CHECK(session.snapshot() ==
        R"({"status":"running","step":1,"memory":10,)"
        R"("registers":{"ip":2,"sp":9,"fp":10,"hp":0,"ra":0,"rv":0},)"
        R"("next":{"address":2,"text":"print","explanation":"Prints 4.",)"
        R"("range":{"line":3,"column":1,"endLine":3,"endColumn":6}},)"
        R"("frames":[{"name":"top level","address":10,)"
        R"("range":{"line":3,"column":1,"endLine":3,"endColumn":6},)"
        R"("words":[{"address":9,"name":"","type":"","kind":"int","raw":4,"text":"4",)"
        R"("changed":true,"role":"temporary","pending":false}],"omittedWords":0}],)"
        R"("moreFrames":false,"heap":{"management":"never-freed","allocated":0,"freed":0,"live":0,)"
        R"("collections":0,"objects":[],"nextAddress":null,"tables":[],"free":[],)"
        R"("collection":null},"output":[],"outputCount":0,"inputUsed":0,"result":null,)"
        R"("fault":null})");
  CHECK(session.timeline() == R"({"steps":1,"complete":false,"output":[],"collections":[]})");
  session.seek(lastStep);
  CHECK(session.timeline() == R"({"steps":3,"complete":true,"output":[2],"collections":[]})");
}

}  // namespace
}  // namespace fool
