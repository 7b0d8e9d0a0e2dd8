#include "tools/pgdp/pgdp.h"

#include <string>
#include <vector>

#include "compiler/source/concat.h"
#include "machine/listing.h"
#include "support/assembled.h"
#include "support/catch.h"
#include "support/debugged.h"
#include "support/engine_comparison.h"

namespace fool::testing {
namespace {

Flavour flavourOf(std::string_view text) {
  Problems problems;
  return pgdp::assembleForEitherMachine(SourceText(text), std::nullopt, problems).flavour;
}

int lineOf(const Debugged& session) {
  const Span span = session.image().siteAt(session.machine().registers().ip).span;
  return session.compilation.source.position(span.begin).line;
}

// "gcd: cell -1=252 cell 0=105".
std::string cellsOf(const FrameView& frame) {
  std::string text = frame.name + ":";
  for (const WordView& word : frame.words.shown) {
    if (word.name.starts_with("cell ")) text += concat(" ", word.name, "=", word.text);
  }
  return text;
}

constexpr std::string_view twoCalls =
    "ldi 7\nldi 3\nldi outer\ncall 2\nhalt\n"                // lines 1 to 5
    "outer:\nalloc 1\nlds 0\nldi inner\ncall 1\nreturn 3\n"  // 6 to 11
    "inner:\nlds 0\nalloch\nldi 1\nsub\nreturn 1\n";         // 12 to 17

TEST_CASE("Munich assembly is told from the SVM's, even with mistakes in it") {
  for (const char* text : {"ldi 1\nout", "HALT", "alloc 2\nhalt", "ldi 1\nldi\nadd\nprnt"}) {
    CHECK(flavourOf(text) == Flavour::Pgdp);
  }
  for (const char* text :
       {"halt", "halt\nout:\nin:\nout\nin", "PUSH 1\nPUSH 2\nADD\nHALT", "push 1\nnot\nprint"}) {
    CHECK(flavourOf(text) == Flavour::Svm);
  }
}

TEST_CASE("a translation runs alike on both engines, and as the text of SVM assembly") {
  for (const char* folder : {"tests/programs/pgdp", "examples/pgdp"}) {
    for (const auto& path : programPathsIn(projectRoot / folder)) {
      CAPTURE(path);
      Problems problems;
      const Image image =
          pgdp::assembleForEitherMachine(SourceText(contentOf(path)), std::nullopt, problems);
      CHECK(image.flavour == Flavour::Pgdp);
      if (problems.hasErrors()) continue;
      const Image reread = assembled(listing(image));
      CHECK(reread.code == image.code);
      CHECK_THAT(compareEngines(image), Equals(""));
      CHECK_THAT(compareEngines(reread), Equals(""));
    }
  }
}

TEST_CASE("a fault quotes the line as it was written, and names the calls") {
  const Image image = assembled("ldi 4\nldi f\ncall 1\nf:\nldi 9\nLDH");
  Machine machine(image, {});
  machine.run(100);
  CHECK(machine.fault()->message == "`ldh` needs an array on top, but finds 9");
  REQUIRE(machine.fault()->trace.size() == 2);
  CHECK(machine.fault()->trace[0].function == "f");
  CHECK(machine.fault()->trace[1].function == "top level");
}

TEST_CASE("stepping goes by the lines of Munich assembly") {
  Debugged session(twoCalls, "pgdp");
  std::vector<int> lines = {lineOf(session)};
  while (session.forward(Motion::Into) != Stop::End) lines.push_back(lineOf(session));
  CHECK(lines == std::vector<int>{1, 2, 3, 4, 7, 8, 9, 10, 13, 14, 15, 16, 17, 11, 5});

  session.seek(0);
  for (int i = 0; i < 7; ++i) session.forward(Motion::Into);
  session.forward(Motion::Over);
  CHECK(lineOf(session) == 11);
  session.back(Motion::Over);
  CHECK(lineOf(session) == 10);
  session.forward(Motion::Out);
  CHECK(lineOf(session) == 5);
}

TEST_CASE("the picture numbers cells as lds does, and shows arrays") {
  Debugged session(twoCalls, "pgdp");
  while (lineOf(session) != 16) session.forward(Motion::Into);
  const Snapshot snapshot = session.snapshot();
  REQUIRE(snapshot.stack.frames.size() == 3);
  // The number 1 is also the array's address.
  CHECK(cellsOf(snapshot.stack.frames[0]) == "inner: cell 0=3 cell 1=int[]@1 cell 2=1");
  CHECK(cellsOf(snapshot.stack.frames[1]) == "outer: cell -1=7 cell 0=3 cell 1=0");
  CHECK(cellsOf(snapshot.stack.frames[2]) == "top level:");
  CHECK(snapshot.stack.frames[1].words.shown.front().role == Role::ControlLink);
  CHECK(snapshot.stack.frames[1].words.shown.back().role == Role::Local);
  REQUIRE(snapshot.heap.objects.size() == 1);
  CHECK(snapshot.heap.objects[0].words.shown.size() == 3);
  CHECK(snapshot.next->text == "sub");
  CHECK(snapshot.next->explanation == "Replaces 1 and int[]@1 by 1 - int[]@1.");
}

}  // namespace
}  // namespace fool::testing
