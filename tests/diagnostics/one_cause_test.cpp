// One cause gives one error: a guess breeds none, a habit is counted, and a foreign file is told
// so.

#include <regex>

#include "compiler/source/concat.h"
#include "diagnostics/project_files.h"
#include "support/catch.h"

namespace {

// "LINE message", a line for each error.
std::string reportOf(const std::string& source, const std::string& language = "") {
  std::string text;
  for (const fool::Diagnostic& error : errorsOf(fool::Program(source, {.language = language}))) {
    text += fool::concat(text.empty() ? "" : "\n", error.range.line, " ", error.message);
  }
  return text;
}

std::string times(int count, const std::string& text) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

}  // namespace

TEST_CASE("nothing that rests on a guess is checked") {
  // clang-format off
  const char* const rows[][3] = {
      {"lcmc", "let class P (x:int, b:bool) {}\nvar p:P = new P(b=true, x=1);\nin 1;", "2 in lcmc, arguments have no names (2 times)"},
      {"lcmc", "let var x:int = 1;\nin print(y = x);", "2 `=` does not compare, and variables never change"},
      {"lcmc", "let var , :int = 1;\nin x;", "1 expected a name, found `,`"},
      {"fool18", "class . { int f() return 1; };\nlet A a = null; in print(a.f());", "1 expected a name, found `.`"},
      {"minijava", "int f() {\n  = 0;\n}\nint main() { return f(); }", "2 expected a statement before `=`"},
      {"minijava", "int main() {\n  b return 0;\n}", "2 missing `;` after `b`"},
      {"minijava", "class A { A() { }\n  f() { return 1; } }\nint main() { return new A().f(); }", "2 expected a type before `f`"},
      {"fool18", "class A extends B { int f() return 1; };\nclass B extends A { int g() return 1; };", "1 `A` inherits from itself, through `B`"},
      {"minijava", "class A { int f() { return 1; } }\nclass B extends A { void f() { } }\nint main() { return new B().f(); }", "2 cannot override `f`: its result `void` is not a subtype of `int`"},
  };
  // clang-format on
  for (const auto& [language, source, expected] : rows)
    CHECK(reportOf(source, language) == expected);
}

TEST_CASE("a habit is reported once, with its count and its lines") {
  const std::string source = "let\n" + times(12, "// note\n") + "var x:int = 1;\nin x;";
  CHECK(reportOf(source, "lcmc") == "2 lcmc has no `//` comments (12 times)");
  CHECK(fool::Program(source, {.language = "lcmc"})
            .diagnostics()[0]
            .help.ends_with("also in lines 3, 4, 5, 6, 7, 8, 9, 10, ..."));

  CHECK(reportOf("int f() { print(1); return 0; }\nint main() { print(2); print(3); return 0; }") ==
        "1 function `print` is not declared (3 times)");
  CHECK(reportOf("int i;\n" + times(300, "i++;\n") + "write(j);", "minijava") ==
        "2 minijava has no `++` (over 100 times)\n302 `j` is not declared");
}

TEST_CASE("a habit that runs through a whole example is one error") {
  // The language, what is right, what is written instead, and a part of the message.
  // clang-format off
  const char* const rows[][4] = {
      {"lcmc", R"(\bfun\b)", "def", "has no `def`"},
      {"lcmc", R"(\bvar\b)", "const", "has no `const`"},
      {"lcmc", R"(\bnull\b)", "nil", "`nil` is not declared"},
      {"lcmc", R"(\bthen\b)", "", "missing `then`"},
      {"lcmc", R"(\bfun (\w+) ?: ?(\w+) ?(\([^()]*\)))", "fun $1$3:$2", "result type precedes"},
      {"lcmc", R"(\bfun (\w+) ?: ?\w+)", "fun $1", "missing `:` and a type"},
      {"lcmc", R"(\n  \}\n)", "\n  };\n", "no `;` follows a class"},
      {"lcmc", R"(\bnew )", "", "is not declared"},
      {"lcmc", R"(\bvar (\w+) ?: ?\w+ =)", "var $1 =", "missing `:` and a type"},
      {"lcmc", R"(([(,] ?)(\w+) ?: ?(int|bool|[A-Z]\w*))", "$1$3 $2", "a type follows the name"},
      {"lcmc", R"((new \w+\()(\w))", "$1first: $2", "arguments have no names"},
      {"lcmc", R"((new \w+\()(\w))", "$1first = $2", "arguments have no names"},
      {"lcmc", R"((\w)\.(\w+\())", "$1->$2", "a `.` reaches into an object"},
      {"lcmc", R"(\n( *)fun )", "\n$1# a function\n$1fun ", "has no `#` comments"},
      {"lcmc", R"(\n( *)fun )", "\n$1-- here comes a function\n$1fun ", "seems to be a remark"},
      {"fool17", R"(\bint\b)", "Integer", "`Integer`"},
      {"fool17", R"(\bthis\b)", "self", "`self` is not declared"},
      {"fool17", R"(\n( +)int )", "\n$1var int ", "starts with its type"},
      {"fool18", R"(new (\w+)\(\))", "new $1(first = 1)", "`new` takes no arguments"},
      {"fool18", R"(\bnull\b)", "nil", "`nil` is not declared"},
      {"minijava", R"(;\n)", "\n", "missing `;`"},
      {"minijava", R"(\bnull\b)", "None", "`None` is not declared"},
      {"minijava", R"(\n  int (\w+)\()", "\n  override int $1(", "has no `override`"},
      {"appel", R"(;\n( *System))", "\n$1", "missing `;`"},
  };
  // clang-format on
  for (const auto& [language, right, written, message] : rows) {
    int tried = 0;
    for (const ProjectFile& file : filesIn(fool::concat("examples/", language))) {
      const std::string source = std::regex_replace(file.text, std::regex(right), written);
      const std::vector<fool::Diagnostic> errors =
          errorsOf(fool::Program(source, {.language = language}));
      if (errors.empty()) continue;
      ++tried;
      INFO(file.name << " with " << written << "\n" << rendered(errors));
      // Up to three forgotten tokens are so many slips.
      CHECK(errors.size() <= (errors[0].code == "missing-token" ? 3 : 1));
      for (const fool::Diagnostic& error : errors)
        CHECK_THAT(error.message, ContainsSubstring(message));
    }
    INFO(language << ": " << right);
    CHECK(tried > 0);
  }
}

TEST_CASE("a few forgotten tokens are so many errors, and more are a habit") {
  CHECK(reportOf(times(2, "write(1)\n"), "minijava") ==
        "1 missing `;` after `)`\n2 missing `;` after `)`");
  CHECK(reportOf(times(9, "write(1)\n"), "minijava") == "1 missing `;` after `)` (9 times)");
}

TEST_CASE("a file in none of the languages gets a few errors, and is told so") {
  std::string proseWithMnemonics = "push\npop\nadd\nhalt\n";
  for (char letter = 'a'; letter <= 'z'; ++letter)
    proseWithMnemonics += std::string("word") + letter + "\nprint\n";
  const std::string sources[] = {
      "#include <stdio.h>\nint main(void) {\n" + times(20, "  printf(\"%d\", *p++);\n") + "}",
      times(30, "Dear students, the exam is on Monday. Please let me know if you cannot come.\n"),
      "def twice(n):\n    return n + n\n\nfor i in range(3):\n    print(twice(i))\n",
      "{\n  ^int p = new int;\n  void f(^int b) { b^ = 1; delete b; }\n  f(p);\n  print p^;\n}",
      ("int x = 1;\nbool y;\nvoid f(var int a) {\n  if (a == 0) { print a; } else { f(a - 1); "
       "}\n}\nf(x);"),
      "main:\n  li $v0, 4\n  la $a0, text\n  syscall\n  jr $ra\n",
      "{\n  \"pagination\": {}\n}",
      proseWithMnemonics,
      R"({"name": "x", "version": [1, 2, 3], "main": true})",
  };
  for (const std::string& source : sources) {
    const std::vector<fool::Diagnostic> errors = errorsOf(fool::Program(source));
    INFO(source << rendered(errors));
    REQUIRE_FALSE(errors.empty());
    CHECK(errors.size() <= 4);
    CHECK(errors.back().code == "unknown-language");
  }
  CHECK(reportOf(sources[0], "minijava").find("none of the languages") == std::string::npos);
  const std::string java =
      "import a.b;\npublic class A {\nfinal int x = 1;\nlong y;\nvoid f() {\nx++;\nfor (;;) "
      "{}\n}\n}";
  CHECK(errorsOf(fool::Program(java)).size() == 6);
  CHECK(reportOf("let in print(2);") == "1 a `let` cannot be empty");
  CHECK(reportOf("1 +;") == "1 expected an expression after `+`");
}
