// A file gives the same result however it was saved.

#include <utility>

#include "diagnostics/project_files.h"
#include "support/catch.h"

namespace {

using Text = std::u16string;

Text replaced(const Text& text, char16_t old, const Text& replacement) {
  Text result;
  for (const char16_t unit : text) result += unit == old ? replacement : Text(1, unit);
  return result;
}

std::string asUtf8(const Text& text) {
  const std::u8string bytes = std::filesystem::path(text).u8string();
  return {bytes.begin(), bytes.end()};
}

std::string asUtf16(const Text& text, bool bigEndian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(bigEndian ? unit >> 8 : unit);
    bytes += static_cast<char>(bigEndian ? unit : unit >> 8);
  }
  return bytes;
}

std::string asWindows1252(const Text& text) {
  std::string bytes;
  for (const char16_t unit : text) bytes += unit == u'€' ? '\x80' : static_cast<char>(unit);
  return bytes;
}

struct Variant {
  std::string name;
  std::string bytes;
};

// Those that leave every character in its line and column.
std::vector<Variant> variantsOf(const Text& text) {
  const Text crlf = replaced(text, u'\n', u"\r\n");
  const Text noBreak = replaced(text, u' ', u"\u00A0");
  return {
      {"UTF-8 with a mark", asUtf8(u"\uFEFF" + text)},
      {"UTF-16 LE", asUtf16(text, false)},
      {"UTF-16 BE", asUtf16(text, true)},
      {"UTF-16 LE with a mark and CRLF", asUtf16(u"\uFEFF" + crlf, false)},
      {"UTF-16 BE with a mark", asUtf16(u"\uFEFF" + text, true)},
      {"Windows-1252 with CRLF", asWindows1252(crlf)},
      {"Windows-1252 with no-break spaces", asWindows1252(noBreak)},
      {"CR", asUtf8(replaced(text, u'\n', u"\r"))},
      {"tabs", asUtf8(replaced(text, u' ', u"\t"))},
      {"no final newline", asUtf8(text.substr(0, text.size() - 1))},
      {"no-break spaces", asUtf8(noBreak)},
      {"zero-width spaces", asUtf8(replaced(text, u'\n', u"\u200B\n"))},
  };
}

// The record of a run, without the quoted source, which shows the blanks as they are.
std::string outcomeOf(const std::string& bytes) {
  fool::Result result = fool::run(fool::Program(bytes), {.maxSteps = 20'000, .input = {12, 18}});
  for (fool::Diagnostic& diagnostic : result.diagnostics) diagnostic.rendered.clear();
  return result.toJson();
}

void checkVariants(const Text& text) {
  const std::string expected = outcomeOf(asUtf8(text));
  for (const Variant& variant : variantsOf(text)) {
    INFO(variant.name);
    CHECK(outcomeOf(variant.bytes) == expected);
    const std::string decoded = fool::decodeText(variant.bytes);
    CHECK(fool::decodeText(decoded) == decoded);
  }
}

}  // namespace

TEST_CASE("the examples run alike in every encoding, as source and as assembly") {
  std::string folder;
  for (const ProjectFile& example : filesIn("examples")) {
    if (std::exchange(folder, example.folder) == example.folder) continue;  // one a language
    const fool::Program program(example.text);
    if (!program.ok()) continue;
    INFO(example.name);
    for (const std::string& text : {example.text, program.assembly()}) {
      const std::u8string utf8(text.begin(), text.end());
      checkVariants(u"/* perché costa 5 € */\n" + std::filesystem::path(utf8).u16string());
    }
  }
}

TEST_CASE("errors have the same place in every encoding") {
  checkVariants(u"let /* già */ var x:int = y;\n/* più */ var z:int = 1\nin x;\n");
  checkVariants(u"/* fool: lang=svm */\npush 1\n/* già */ b nowhere\n");
}

TEST_CASE("columns count characters, not bytes or UTF-16 units") {
  const Text text = u"/* é😀 */ print(nope);";
  for (const std::string& bytes : {asUtf8(text), asUtf16(text, false), asUtf16(text, true)}) {
    const std::vector<fool::Diagnostic> errors = errorsOf(fool::Program(bytes));
    REQUIRE(errors.size() == 1);
    CHECK(errors[0].range.column == 16);
    CHECK(errors[0].range.endColumn == 20);
  }
}

TEST_CASE("a typographic minus is named, in source and in assembly") {
  for (const char* source : {"print(3 − 1);", "/* fool: lang=svm */ push −1"}) {
    const std::vector<fool::Diagnostic> errors = errorsOf(fool::Program(source));
    INFO(rendered(errors));
    REQUIRE(errors.size() == 1);
    CHECK(errors[0].code == "typographic-character");
    CHECK(errors[0].message.find("minus sign (U+2212)") != std::string::npos);
  }
}
