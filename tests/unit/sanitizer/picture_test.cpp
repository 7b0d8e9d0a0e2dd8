// The frames, objects and tables that are rebuilt from assembly alone.

#include "compiler/source/concat.h"
#include "sanitized.h"

namespace fool::testing {
namespace {

const std::string lay = " lhp sw lhp push 1 add shp ";
const std::string finish = " lw lhp sw lhp lhp push 1 add shp ";

std::string textOf(const WordViews& words) {
  constexpr const char* roles[] = {"control ", "arg ",      "access ", "return ",
                                   "local ",   "function ", "class ",  ""};
  std::string text;
  for (const WordView& word : words.shown) {
    text += concat(text.empty() ? "" : ", ", roles[static_cast<int>(word.role)], word.name,
                   word.name.empty() ? "" : "=", word.text);
  }
  return words.omitted > 0 ? concat(text, " and ", words.omitted, " more") : text;
}

using Lines = std::vector<std::string>;

Lines framesOf(const Sanitized& run, const Window& window = {}) {
  Lines lines;
  for (const FrameView& frame : run.picture().stack(window).frames) {
    lines.push_back(concat(frame.name, "@", frame.address, ": ", textOf(frame.words)));
  }
  return lines;
}

Lines objectsOf(const Sanitized& run, int32_t maxWords = 10) {
  Lines lines;
  Word from = 0;
  while (const auto object = run.picture().objectFrom(from, maxWords)) {
    from = object->address + 1;
    lines.push_back(concat(object->type, "@", object->address, " [", object->start, "+",
                           object->size, "]: ", textOf(object->words)));
  }
  return lines;
}

Lines tablesOf(const Sanitized& run) {
  constexpr const char* origins[] = {"", " inherited from ", " overridden in "};
  Lines lines;
  for (const TableView& table : run.picture().tables()) {
    lines.push_back(table.name + ":");
    for (const TableView::Entry& entry : table.entries) {
      const bool isNew = entry.origin == TableView::Origin::New;
      lines.back() += concat(" ", entry.name, origins[static_cast<int>(entry.origin)],
                             isNew ? "" : entry.owner, ";");
    }
  }
  return lines;
}

}  // namespace

TEST_CASE("frames are named by label, and their words by role") {
  const Image image = assembled(
      "push 0 push 40 push outer lfp push 2 push 1 lfp lfp push -3 add lw js "
      "outer: cfp lra push 9 lfp push -2 add lw lfp lfp push inner lfp push apply js "
      "apply: cfp lra push 5 halt inner: cfp lra");
  Sanitized run(image, {.memoryWords = 100});
  CHECK(framesOf(run.runTo()) ==
        Lines{"apply@86: control outer@93, arg fp+2=outer@93, arg fp+1=inner, access outer@93, "
              "return apply, 5",
              "outer@93: control top level@100, arg fp+2=2, arg fp+1=1, access top level@100, "
              "return outer, local fp-2=9, 9",
              "top level@100: return 0, local fp-2=40, function fp-3=outer"});
  CHECK(run.picture().word(95).name == "fp+2");
  CHECK(run.picture().word(96).role == Role::ControlLink);
  CHECK(run.picture().word(97).kind == ValueKind::Code);
}

TEST_CASE("a frame is there from its call to its return") {
  const Image image =
      assembled("lfp push 7 lfp push f js halt f: cfp lra push 1 stm sra pop pop sfp ltm lra js");
  Sanitized run(image, {.memoryWords = 100});
  CHECK(framesOf(run.runTo(4)).size() == 1);
  CHECK(framesOf(run.runTo(5)).front() ==
        "f@97: control top level@100, arg fp+1=7, access top level@100");
  CHECK(framesOf(run.runTo(14)).front() == "f@97: 1");
  CHECK(framesOf(run.runTo(16)) == Lines{"top level@100: 1"});
}

TEST_CASE("the stack is cut to the window") {
  const Image image =
      assembled("lfp lfp push f js halt f: cfp lra push 1 push 2 push 3 lfp lfp push f js");
  Sanitized run(image, {.memoryWords = 601});
  run.runTo();
  CHECK(framesOf(run, {.firstFrame = 98, .frames = 1, .words = 3}) ==
        Lines{"f@593: control f@599, access f@599, 3 and 3 more"});
  CHECK(run.picture().stack({.frames = 100}).more);
  CHECK_FALSE(run.picture().stack({.frames = 101}).more);
}

TEST_CASE("objects and tables in the course's layout") {
  const Image image =
      assembled("push 0 lhp push a" + lay + "push b" + lay +            // a class
                "lhp push a" + lay + "push c" + lay + "push d" + lay +  // its subclass
                "lhp push 7" + lay + "push 96" + finish +               // one without methods
                "push 8" + lay + lay + "push 97" + finish + "halt a: halt b: halt c: halt d: halt");
  Sanitized run(image, {.memoryWords = 100});
  CHECK(objectsOf(run.runTo()) ==
        Lines{"Class5@6 [5+2]: field1=7", "Class2@9 [7+3]: field1=Class5@6, field2=8"});
  CHECK(objectsOf(run, 1).back() == "Class2@9 [7+3]: field1=Class5@6 and 1 more");
  CHECK(tablesOf(run) ==
        Lines{"Class0: a; b;", "Class2: a inherited from Class0; c overridden in Class2; d;"});
  CHECK(framesOf(run) ==
        Lines{"top level@100: 0, class fp-2=Class0, class fp-3=Class2, 5, Class2@9"});
}

TEST_CASE("other layouts on the heap") {
  const Image image = assembled("push 4" + lay + "lhp push m" + lay +  // a table inside an object
                                "lhp push 5" + lay + "push 6" + lay + "halt m: halt");
  Sanitized run(image);
  CHECK(objectsOf(run.runTo()) ==
        Lines{"object@1 [0+2]: field1=4, +0=m", "block@2 [2+2]: +0=5, +1=6"});
}

TEST_CASE("objects that the machine makes take their type from their table's label") {
  const Image image =
      assembled("push 3 push 1 push Box new push 1 push Crate new halt m: halt Box: m Crate: m");
  Sanitized run(image, {.memoryWords = 100});
  CHECK(framesOf(run.runTo()) == Lines{"top level@100: Crate@2"});
  CHECK(run.picture().word(3).text == "Box@0");
  CHECK(run.picture().word(2).kind == ValueKind::Table);
  CHECK(tablesOf(run) == Lines{"Box: m;", "Crate: m inherited from Box;"});
}

TEST_CASE("a copy of the sanitizer goes on from a checkpoint of the machine") {
  const Image image = assembled("lfp push 7 lfp push f js halt f: cfp lra push 1 stm sra pop sfp");
  Sanitized run(image);
  const Machine::Checkpoint checkpoint = run.runTo(7).machine.save();
  const Sanitizer copy = run.sanitizer;
  const Lines frames = framesOf(run);
  const std::string finding = run.runTo().fault();
  REQUIRE_FALSE(finding.empty());

  run.machine.restore(checkpoint);
  run.sanitizer = copy;
  CHECK(framesOf(run) == frames);
  CHECK(run.runTo().fault() == finding);
}

}  // namespace fool::testing
