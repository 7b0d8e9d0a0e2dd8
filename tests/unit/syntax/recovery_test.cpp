#include <algorithm>

#include "support/catch.h"
#include "tools/recovery/habits.h"
#include "unit/syntax/parsed.h"

using namespace fool;

namespace {

struct Mistake {
  Language language;
  std::string text;
  std::string expected;
};

bool isDoubtful(const Parsed& parsed, const std::string& part) {
  const size_t offset = parsed.source.text().find(part);
  return std::any_of(parsed.ast.damage.doubtful.begin(), parsed.ast.damage.doubtful.end(),
                     [&](Span span) { return span.begin <= offset && offset <= span.end; });
}

}  // namespace

TEST_CASE("each mistake is reported once, where it is") {
  // clang-format off
  const Mistake mistakes[] = {
      {lcmc, "let var x:int = 1\n\n\nvar y:int = 2\nin x;", "1:18 missing `;` after `1`\n4:14 missing `;` after `2`"},
      {lcmc, "let var x:int = 1;\nprint(x);", "2:1 missing `in` before `print`"},
      {lcmc, "if a\n{ 1 } else { 2 };", "1:5 missing `then` after `a`"},
      {lcmc, "if a then { 1\nelse { 2 };", "1:14 missing `}` after `1`"},
      {lcmc, "if a then { 1 };", "1:16 missing `else` after `}`"},
      {lcmc, "if a then 1 + 2 else { 3 };", "1:11 missing `{` and `}` around this"},
      {lcmc, "if a then { 1 } else if b then { 2 }\nelse if c then { 3 } else { 4 };", "1:21 missing `{` after `else`\n2:5 missing `{` after `else`"},
      {lcmc, "let class A {} in new A;", "1:12 missing `()` after `A`\n1:24 missing `()` after `A`"},
      {lcmc, "let var x = 1; var y:int = ; in x;", "1:10 missing `:` and a type after `x`\n1:27 expected an expression after `=`"},
      {lcmc, "let clas A () {} vra x:int = 1; in x;", "1:5 `clas` is not a keyword\n1:18 `vra` is not a keyword"},
      {lcmc, "print(f(1", "1:10 missing `)` after `1`"},
      {lcmc, "1;;", "1:3 unexpected `;`"},
      {lcmc, "1 @ 2;", "1:3 unexpected character `@`"},
      {lcmc, "3 – 1;", "1:3 `–` is an en dash (U+2013), not `-`"},
      {lcmc, "let var to\u200Btal:int = 1; in total;", "1:9 an invisible character (U+200B) splits this word in two"},
      {lcmc, "1.5 + 0x1F;", "1:1 `1.5` is not a decimal integer\n1:7 `0x1F` is not a decimal integer"},
      {lcmc, "let var x:int = 1; /* in x;", "1:20 this comment never ends"},
      {lcmc, "let var città:int = 1; in città;", "1:13 unexpected character `à` (U+00E0)"},
      {fool17, "let int f(x) x; int = 2; in f(1 2);", "1:11 expected a type before `x`\n1:20 expected a name after `int`\n1:32 missing `,` after `1`"},
      {fool18, "let void f() g()\nA a = new A(); in f();", "1:17 missing `;` after `)`"},
      {fool18, "let int f() 1 + 2; in f();", "1:13 missing `return` before `1`"},
      {miniJava, "void f() {\n  g()\n  int i = 0;\n}", "2:6 missing `;` after `)`"},
      {miniJava, "void f() {\n  int[ a = null;\n}", "2:7 missing `]` after `[`"},
      {miniJava, "void f() { whiel (a) { } }", "1:12 `whiel` is not a keyword"},
      {miniJava, "void f() {\n  while (a) {\n    g();\n  h();\n}\nvoid g() {}", "3:9 missing `}` after `;`"},
      {miniJava, "void f() {\n  while (a)\n    g();\n    h();\n  }\n  h();\n}", "2:12 missing `{` after `)`"},
      {miniJava, "void f() {\n  g();\n  h();\n  }\n  return;\n}", "4:3 unexpected `}`"},
      {miniJava, "void f() {\n  int length;\n  length = length + 1;\n}", "2:7 `length` is a keyword in minijava, and cannot be a name"},
  };
  // clang-format on
  for (const Mistake& mistake : mistakes) {
    INFO(mistake.text);
    const Parsed parsed(mistake.text, {mistake.language});
    CHECK(parsed.report() == mistake.expected);
    CHECK_FALSE(parsed.ast.blocks.empty());
  }
}

TEST_CASE("a habit from elsewhere gets one error, whose help shows what to write") {
  // clang-format off
  const Mistake mistakes[] = {
      {fool17, "class A class B extends A; 1;", "`implements`"},
      {fool18, "let int f() if true then { return 1 } else { return 2 }; in f();", "`return if condition"},
      {fool18, "print(1);", "`let int x = 0; in"},
      {miniJava, "void f() { a = b = 0; }", "one assignment for each"},
      {miniJava, "void f() { B b = (B) a; }", "override it"},
      {fool17, "class A {}; class B {}; 1;", "remove this `;`"},
      {fool17, "class A { int x; int m() x; }; 1;", "`class C (int x) { ... }`"},
      {fool17, "let var x:int = 1; in x;", "`int x = ...;`"},
      {fool17, "let int f() return 1; in f();", "remove `return`"},
      {fool17, "let int f() { return 1; } in f();", "the expression alone"},
      {fool17, "if x = 1 then { 1 } else { 2 };", "`==`"},
      {fool17, "a and b;", "`&&`"},
      {fool17, "(a + 1) % 2;", "`(a + 1) - ((a + 1) / 2) * 2`"},
      {fool17, "while (a) { f() };", "calls itself"},
      {fool17, "this.x;", "a field is `x`"},
      {fool18, "class B implements A { void m() f(); };", "`extends`"},
      {fool18, "let int x = 1; in f(); g();", "remove this `;`"},
      {fool18, "let int x = 1; in x += 2;", "`x = x + ...`"},
      {fool18, "let A a = new A(1); in f();", "`new A()`"},
      {lcmc, "a < b + 1;", "`!(a >= b + 1)`"},
      {lcmc, "a > b && c;", "`(!(a <= b))`"},
      {lcmc, "a != b;", "`!(a == b)`"},
      {lcmc, "-x;", "`(0 - x)`"},
      {lcmc, "1; // one", "`/* one */`"},
      {lcmc, "a.b().c();", "`var object:TYPE = a.b();`"},
      {lcmc, "this.x;", "`x` for `this.x`"},
      {lcmc, "let int x = 1; in x;", "`var x:int = ...;`"},
      {lcmc, "let fun f:int (int a) a; in 1;", "`a:int`"},
      {lcmc, "let var a_b:int = 1; in a_b;", "letters and digits"},
      {lcmc, "a ? b : c;", "`if condition then { a } else { b }`"},
      {miniJava, "void f() { for (int i = 0; i < 3; i++) { g(); } }", "while (i < n)"},
      {miniJava, "void f() { do { g(); } while (a); }", "`while (condition) { ... }`"},
      {miniJava, "void f() { i++; }", "`i = i + 1`"},
      {miniJava, "void f() { i--; }", "`i = i - 1`"},
      {miniJava, "void f() { if (a = 1) g(); }", "`==`"},
      {miniJava, "void f() { if (a) then { g(); } }", "`if (condition) { ... }"},
      {miniJava, "void f() { write(a.length); }", "`length(a)`"},
      {miniJava, "void f() { int a[]; }", "`int[] a`"},
      {miniJava, "void f() { a = new int[3][]; }", "`new int[][n]`"},
      {miniJava, "void f() { System.out.println(1); }", "`write(...);`"},
      {miniJava, "void f() { write(\"hello\"); }", "print a number"},
      {miniJava, "public static void f() { }", "remove it"},
      {miniJava, "class A { int x = 1; }", "`this.x = ...;`"},
      {miniJava, "int x = 1; void f() { }", "declare `x` in `main`"},
  };
  // clang-format on
  for (const Mistake& mistake : mistakes) {
    const Parsed parsed(mistake.text, {mistake.language});
    INFO(mistake.text << "\n" << parsed.report());
    REQUIRE(parsed.problems.size() == 1);
    INFO(parsed.problems[0].help);
    CHECK(parsed.problems[0].code == Code::ForeignSyntax);
    CHECK(parsed.problems[0].help.find(mistake.expected) != std::string::npos);
  }
}

TEST_CASE("a name may be another language's word, or a misspelt keyword") {
  CHECK(adviceOnWord(lcmc, "this").help.starts_with("lcmc has no `this`"));
  CHECK(adviceOnWord(miniJava, "print").help == "minijava has no `print`: write `write(...);`");
  CHECK(adviceOnWord(fool17, "ture").help == "did you mean `true`?");
  CHECK(adviceOnWord(fool17, "total").help.empty());
}

TEST_CASE("only a guess makes part of the tree doubtful") {
  const Parsed certain("let var x:int = 1\nvar y:int = 2; in x;", {lcmc});
  CHECK(certain.ast.damage.doubtful.empty());
  CHECK(certain.tree() == "Block(Variable x: int(1) Variable y: int(2) Return(x))");

  const Parsed inExpression("let var x:int = a b;\nvar y:int = x; in y;", {lcmc});
  CHECK(isDoubtful(inExpression, "a b"));
  CHECK_FALSE(isDoubtful(inExpression, "x; in"));

  const Parsed skipped("let int x = 1;\nvar y:int = other;\nin x + 1;", {lcmc});
  CHECK(isDoubtful(skipped, "x + 1"));
  CHECK_FALSE(isDoubtful(skipped, "other"));
}

TEST_CASE("errors far apart in a long file are all found, and the rest is kept") {
  const std::string functions = repeated("int f() {\n  return 1;\n}\n", 2000);
  const std::string broken = "int g() {\n  if (a) {\n    g()\n  }\n}\n";
  const Parsed parsed(functions + broken + functions + broken + functions, {miniJava});
  CHECK(parsed.report() == "6003:8 missing `;` after `)`\n12008:8 missing `;` after `)`");
  CHECK(parsed.ast.functions.size() == 6002);
}

TEST_CASE("the first hundred errors are shown") {
  const Parsed parsed("let\n" + repeated("var x:int = ; var y:int = 1.5;\n", 300) + "in 1;",
                      {lcmc});
  REQUIRE(parsed.problems.size() == 101);
  CHECK(parsed.source.position(parsed.problems[99].span.begin).line == 51);
  CHECK(parsed.problems[100].code == Code::TooManyErrors);
}

TEST_CASE("reach tells how far a language made sense") {
  const std::string text = "// note\nlet var x:int = 1" + repeated(" + 1", 500) + "; in x < 2;";
  CHECK(Parsed(text, {lcmc}, /*recovers=*/false).ast.damage.reach > text.size());
  CHECK(Parsed(text, {fool17}, /*recovers=*/false).ast.damage.reach == text.find(':'));
}
