#include <string>

#include "fool/fool.h"
#include "support/catch.h"

namespace fool {
namespace {

std::string detected(const std::string& source, const CompileOptions& options = {}) {
  return std::string(Program(source, options).language());
}

std::string codesIn(const Program& program) {
  std::string codes;
  for (const Diagnostic& diagnostic : program.diagnostics()) codes += diagnostic.code + " ";
  return codes;
}

const std::string textbook =
    "class M { public static void main(String[] a) { System.out.println(1); } }";

}  // namespace

TEST_CASE("the language is the first that compiles") {
  CHECK(detected("print(1);") == "lcmc");
  CHECK(detected("print(1 < 2);") == "fool17");
  CHECK(detected("let int x = 1; in print(x);") == "fool17");
  CHECK(detected("let int x = true; in print(x);") == "fool18");
  CHECK(detected("int main() { return 0; }") == "minijava");
  CHECK(detected("int a; a = 6; write(a);") == "minijava");
  CHECK(detected(textbook) == "appel");
  CHECK(detected("push 1 print halt") == "svm");
  CHECK(detected("push 1 cp print halt") == "svm18");
}

TEST_CASE("an option goes before a comment, and a comment before the extension") {
  const std::string source = "/* fool: lang=fool17 memory=200 */ print(1);";
  CHECK(detected(source, {.language = "lcmc", .fileName = "a.mj"}) == "lcmc");
  CHECK(detected(source, {.fileName = "a.mj"}) == "fool17");
  CHECK(detected("print(1);", {.fileName = "A.JAVA"}) == "minijava");
  CHECK(detected("push 1 cp", {.fileName = "a.fool.asm"}) == "svm18");
  CHECK(Program(source).memory() == 200);
  CHECK(Program("print(1);").memory() == 10'000'000);
  CHECK(Program("halt").memory() == 10'000);
}

TEST_CASE("when nothing compiles, the errors are those of the best fit, and name it") {
  CHECK(detected("let var x:int = 1; in print(x < 2);") == "lcmc");
  CHECK(detected("let int x = 1; in x = y;") == "fool18");
  CHECK(detected("int main() { int x = ; return x; }") == "minijava");
  CHECK(detected("push 1\nb nowhere") == "svm");
  const Program program("class A; let A a = 1; in a;");
  REQUIRE(codesIn(program) == "type-mismatch ");
  CHECK(program.diagnostics()[0].help.find("read as fool17") != std::string::npos);
}

TEST_CASE("a file of Java may be either MiniJava") {
  for (const char* name : {"Main.java", "main.mj"}) {
    const CompileOptions options{.fileName = name};
    CHECK(detected(textbook, options) == "appel");
    CHECK(detected("import java.util.*;\n" + textbook, options) == "appel");
    CHECK(detected("class A { public int f() { return 1; } }", options) == "appel");
    CHECK(detected("class A { } int main() { return 0; }", options) == "minijava");
    CHECK(detected("public class A { } int main() { System.out.println(1); return 0; }", options) ==
          "minijava");
  }
}

TEST_CASE("a FOOL's keywords and extension weigh when nothing compiles") {
  CHECK(detected("let in print(2);") == "lcmc");
  CHECK(detected("int x = 1; print(x);", {.fileName = "a.fool"}) != "minijava");
  CHECK(detected("f(x y);", {.fileName = "a.fool"}) == "lcmc");
  CHECK(detected("int main() { return 0; }", {.fileName = "a.fool"}) == "minijava");
  CHECK(detected("int main() { print(1) }", {.fileName = "a.fool"}) == "minijava");
}

TEST_CASE("an empty file is one error in every language") {
  for (const std::string_view id : languageIds()) {
    for (const char* source : {"", " \r\n\t", "\xEF\xBB\xBF", "/* to do */\n// later"}) {
      INFO(id << ": " << source);
      CHECK(codesIn(Program(source, {.language = std::string(id)})) == "empty-source ");
      CHECK(codesIn(Program(source)) == "empty-source ");
    }
  }
  CHECK(codesIn(Program("/* to do", {.language = "lcmc"})) == "unterminated-comment ");
}

}  // namespace fool
