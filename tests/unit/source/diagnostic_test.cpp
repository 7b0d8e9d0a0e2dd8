#include "compiler/source/diagnostic.h"

#include "compiler/source/render.h"
#include "support/catch.h"

using namespace fool;

namespace {

Span spanOf(const std::string& text, const std::string& part) {
  const auto begin = static_cast<uint32_t>(text.find(part));
  return {begin, begin + static_cast<uint32_t>(part.size())};
}

// The rendered source line and the underline of `part`.
std::string excerpt(const std::string& text, const std::string& part) {
  const std::string all =
      render({Code::UnexpectedToken, spanOf(text, part), "m"}, SourceText(text), "", false);
  return all.substr(all.find("|\n") + 2);
}

}  // namespace

TEST_CASE("problems are kept in source order, once each, up to a cap") {
  Problems problems;
  problems.report({Code::Grouping, {5, 6}, "warning"});
  CHECK_FALSE(problems.hasErrors());
  for (uint32_t offset = 1000; offset > 800; --offset) {
    problems.report({Code::TypeMismatch, {offset, offset}, "error"});
    problems.report({Code::TypeMismatch, {offset, offset}, "error"});
  }
  const std::vector<Problem> sorted = problems.sorted();
  CHECK(problems.full());
  REQUIRE(sorted.size() == 102);
  CHECK(sorted[1].span.begin == 901);
  CHECK(sorted[100].span.begin == 1000);
  CHECK(sorted[101].code == Code::TooManyErrors);
}

TEST_CASE("a slip that is repeated is kept at its first place, and fills no cap") {
  Problems problems;
  for (uint32_t offset = 1000; offset > 800; --offset)
    problems.report({Code::UnexpectedToken, {offset, offset}, "error"});
  const std::vector<Problem> sorted = problems.sorted();
  CHECK_FALSE(problems.full());
  REQUIRE(sorted.size() == 1);
  CHECK(sorted[0].span.begin == 801);
  CHECK(sorted[0].repeats.size() == Problems::maxErrors);
}

TEST_CASE("a message that quotes a huge name keeps only its two ends") {
  Problems problems;
  problems.report({Code::UndeclaredName, {}, "`" + std::string(100'000, 'a') + "` is unknown"});
  CHECK(problems.sorted()[0].message ==
        "`" + std::string(249, 'a') + "..." + std::string(238, 'a') + "` is unknown");
}

TEST_CASE("a problem shows its labels, calls and help") {
  const std::string text = "int x;\n\n\n\n\n\n\n\n\nint y; int z;\n";
  const Problem problem{Code::UnexpectedToken,
                        spanOf(text, "z"),
                        "message",
                        "one\ntwo",
                        {{spanOf(text, "x"), "far"}, {spanOf(text, "y"), "near"}},
                        {{"f", spanOf(text, "z"), 7}, {"main", spanOf(text, "x")}}};
  CHECK(render(problem, SourceText(text), "a.mj", false) ==
        R"(error[unexpected-token]: message
  --> a.mj:10:12
   |
 1 | int x;
   |     - far
...
10 | int y; int z;
   |            ^
   |     - near
   = calls: innermost first
            f at a.mj:10:12
            ... 7 more calls
            main at a.mj:1:5
   = help: one
           two
)");
  CHECK(render(problem, SourceText(text), "a.mj", true).starts_with("\x1B[1;31merror"));
}

TEST_CASE("the underline lines up with what a terminal shows") {
  CHECK(excerpt("\ta\tbad", "bad") == "1 |     a   bad\n  |         ^^^\n");
  CHECK(excerpt("é😀中e\u0301 bad", "bad") == "1 | é😀中e\u0301 bad\n  |        ^^^\n");
  CHECK(excerpt("\x1B\u009B bad", "bad") == "1 | ␛<U+009B> bad\n  |           ^^^\n");
  CHECK(excerpt("a bb\nc\n  dd e", "bb\nc\n  dd") ==
        "1 | a bb\n  |   ^^\n...\n3 |   dd e\n  |   ^^\n");
}

TEST_CASE("a long line is cut around the underline") {
  const std::string text = std::string(100'000, 'a') + "BAD" + std::string(100'000, 'z');
  CHECK(excerpt(text, "BAD") == "1 | ..." + std::string(40, 'a') + "BAD" + std::string(77, 'z') +
                                    "...\n  | " + std::string(43, ' ') + "^^^\n");
}

TEST_CASE("nothing that commands a terminal is printed raw") {
  const std::string reversal = {'\xE2', '\x80', '\xAE'};
  CHECK(printable("a\x1B[2J\r\x7F\xFF\té\n" + reversal) == "a␛[2J␍<U+007F>\\xFF\té\n<U+202E>");
  const Problem problem{Code::UnexpectedToken, {0, 1}, "\x1B", "\x1B", {{{0, 1}, "\x1B"}}};
  CHECK(render(problem, SourceText("\x1B"), "\x1B", false).find('\x1B') == std::string::npos);
}
