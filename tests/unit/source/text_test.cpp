#include "compiler/source/text.h"

#include <random>

#include "compiler/source/characters.h"
#include "compiler/source/render.h"
#include "compiler/source/suggest.h"
#include "support/catch.h"
#include "tools/detect/settings.h"

using namespace fool;
using namespace std::string_literals;

TEST_CASE("bytes are decoded however they were saved") {
  const std::pair<std::string, std::string> cases[] = {
      {"", ""},
      {"a\r\nb\rc\n\r\nd", "a\nb\nc\n\nd"},
      {"\xEF\xBB\xBF\xEF\xBB\xBFx", "x"},
      {"perch\xE9 \x80 \x96 \x9F", "perché € – Ÿ"},
      {"é and \xE9", "é and é"},
      {"\xC0\xAF", "À¯"},            // an overlong form is not UTF-8
      {"\xED\xA0\x80", "í\u00A0€"},  // nor is a surrogate
      {"\xFF\xFEx\0\r\0\n\0"s, "x\n"},
      {"\xFE\xFF\0x\xD8\x3D\xDE\0"s, "x😀"},
      {"1\0;\0"s, "1;"},
      {"\0/\0*\x4E\x2D\x65\x87\x4E\x2D"s, "/*中文中"},
      {"\xFF\xFE\x3D\xD8x\0y"s, "\uFFFDx\uFFFD"},
      {"print(1);\0"s, "print(1);␀"},
  };
  for (const auto& test : cases) CHECK(decode(test.first) == test.second);
}

TEST_CASE("any bytes decode to valid text, which decodes to itself") {
  const std::string alphabet = "a\0\r\n\xFF\xFE\xEF\xBB\xBF\xC3\xA9\xD8\xDC\x80\xF0\x9F"s;
  std::mt19937 random(1);
  for (int round = 0; round < 5000; ++round) {
    std::string bytes(random() % 10, ' ');
    for (char& byte : bytes) byte = alphabet[random() % alphabet.size()];
    const std::string text = decode(bytes);
    REQUIRE(decode(text) == text);
    REQUIRE(printable(text).find("\\x") == std::string::npos);
  }
}

TEST_CASE("positions count lines and characters") {
  std::string text = "ab\n";
  for (int i = 0; i < 100; ++i) text += "é😀x";
  const SourceText source(text + "\n");
  CHECK(source.lineCount() == 3);
  CHECK(source.slice(source.lineSpan(1)) == "ab");
  CHECK(source.lineSpan(3).empty());
  CHECK(source.position(2).column == 3);
  for (uint32_t i = 0; i <= 100; ++i) {
    const Position position = source.position(3 + 7 * i);
    REQUIRE(position.line == 2);
    REQUIRE(position.column == static_cast<int>(1 + 3 * i));
  }
  CHECK(source.position(UINT32_MAX).line == 3);
}

TEST_CASE("pasted spaces are blanks, and other strays are named") {
  const std::string blanks = " \t\f\u00A0\u200B\u2009\uFEFF\u3000";
  CHECK(skipBlanks(blanks + "é", 0) == blanks.size());

  const std::pair<std::string, std::string> cases[] = {
      {"–", "`–` is an en dash (U+2013), not `-`"},
      {"；", "`；` is a full-width character (U+FF1B), not `;`"},
      {"“", "unexpected typographic quotation mark `“` (U+201C)"},
      {"\x1B", "unexpected control character U+001B"},
      {"😀", "unexpected character `😀` (U+1F600)"},
      {"#", "unexpected character `#`"},
  };
  for (const auto& test : cases) {
    const Problem problem = strayCharacter(test.first, 0);
    CHECK(problem.message == test.second);
    CHECK(problem.span.end == test.first.size());
  }
}

TEST_CASE("only a close name is suggested") {
  const std::vector<std::string_view> names = {"x", "if", "count", "counts", "List", "lost"};
  CHECK(closestName("cuont", names) == "count");
  CHECK(closestName("list", names) == "List");
  CHECK(closestName("X", names) == "x");
  CHECK(closestName("fi", names) == "if");
  CHECK(closestName("y", names).empty());
  CHECK(closestName("total", names).empty());
  CHECK(closestName(std::string(1000, 'a'), {std::string(1001, 'a')}).empty());
}

TEST_CASE("settings are read from the leading comments") {
  struct Case {
    const char* text;
    const char* language;
    int64_t memory;
  };
  const Case cases[] = {
      {"/* fool: lang=fool18 memory=200 */ 1;", "fool18", 200},
      {"/* title */\n// fool: memory = 7, lang = svm\n", "svm", 7},
      {"/*fool:lang=lcmc*/", "lcmc", -1},
      {"/* fool:\u00A0lang=lcmc\n   memory=5\n   Sorts a list. */", "lcmc", 5},
      {"/* fool: memory=99999999999999999999 */", "", INT64_MAX},
      {"// fool: my first program\n", "", -1},
      {"1; /* fool: lang=lcmc */", "", -1},
  };
  for (const Case& test : cases) {
    INFO(test.text);
    const SourceText source(test.text);
    Problems problems;
    const Settings settings = readSettings(source, problems);
    CHECK_FALSE(problems.hasErrors());
    CHECK(settings.language == test.language);
    CHECK(source.slice(settings.languageSpan) == test.language);
    CHECK(settings.memory.value_or(-1) == test.memory);
  }
}

TEST_CASE("a malformed setting is an error") {
  const std::pair<std::string, std::string> cases[] = {
      {"memroy=5", "`memroy` is not a setting"},
      {"lang lcmc", "`lang` has no value"},
      {"memory=", "`memory` has no value"},
      {"memory=-5", "`-5` is not a number of words"},
      {"memory=10,000", "`10,000` is not a number of words"},
      {"lang=svm lang=lcmc", "`lang` is set twice"},
  };
  for (const auto& test : cases) {
    Problems problems;
    readSettings(SourceText("/* fool: " + test.first + " */"), problems);
    REQUIRE(problems.sorted().size() == 1);
    CHECK(problems.sorted()[0].message == test.second);
  }
}
