#include "support/catch.h"
#include "unit/syntax/parsed.h"

using namespace fool;

namespace {

struct Grouping {
  Language language;
  std::string text;
  std::string tree;
};

// A program that holds the expression, and what its tree has around that of the expression.
struct Host {
  std::string before, after, treeBefore, treeAfter;
};

Host hostOf(Language language) {
  if (language == miniJava)
    return {"int f() { return ", "; }", "Block(Function f: int(Block(Return(", "))))"};
  if (language == fool18)
    return {"let int x = ", "; in f();", "Block(Variable x: int(", ") Expression(Call f))"};
  return {"", ";", "Block(Return(", "))"};
}

void checkExpression(const Grouping& shape, bool originalGrouping) {
  const Host host = hostOf(shape.language);
  const Parsed parsed(host.before + shape.text + host.after, {shape.language, originalGrouping});
  INFO(shape.text << "\n" << parsed.report());
  CHECK(parsed.ok);
  CHECK(parsed.tree() == host.treeBefore + shape.tree + host.treeAfter);
}

}  // namespace

TEST_CASE("expressions group as their language says") {
  const Grouping shapes[] = {
      {fool17, "a || b && c == d < e + f * -g", "||(a &&(b ==(c <(d +(e *(f -(g)))))))"},
      {fool17, "10 - 3 - 2", "-(-(10 3) 2)"},
      {fool17, "a =< b == c => d", "==(<=(a b) >=(c d))"},
      {fool17, "!a && --b.m()", "&&(!(a) -(-(MethodCall m(b))))"},
      {fool17, "print(a) + b", "+(Print(a) b)"},
      {fool17, "1 + print a + b", "+(1 Print(+(a b)))"},
      {fool17, "new A.m(new B(1)).n()", "MethodCall n(MethodCall m(New A New B(1)))"},
      {fool17, "if a then { b } else { c }.m() + 1", "+(MethodCall m(If(a b c)) 1)"},
      {fool17, "-2147483648 - 007 -1", "-(-(-2147483648 7) 1)"},
      {fool17, "/* a /* b */ c */ var // d\n", "var"},
      {fool18, "not a == NULL", "==(!(a) Null)"},
      {fool18, "this.a.b().c", "Field c(MethodCall b(Field a(this)))"},
      {lcmc, "!a && b || c", "!(||(&&(a b) c))"},
      {lcmc, "a * !b + c", "*(a !(+(b c)))"},
      {lcmc, "a || b && c", "&&(||(a b) c)"},
      {lcmc, "a == b <= c + 1", "<=(==(a b) +(c 1))"},
      {lcmc, "a - - 1 /* /* */", "-(a -1)"},
      {miniJava, "a % b != -c[1][2]", "!=(%(a b) -(Index(Index(c 1) 2)))"},
      {miniJava, "new A[][length(a)]", "NewArray A[](Length(a))"},
      {miniJava, "new int[3][read()]", "Index(NewArray int(3) Read)"},
      {miniJava, "super.m(this.x).n()", "MethodCall n(SuperCall m(Field x(This)))"},
      {miniJava, "let + print_", "+(let print_)"},
  };
  for (const Grouping& shape : shapes) checkExpression(shape, false);
}

TEST_CASE("the original grouping is that of the first compilers") {
  const Grouping shapes[] = {
      {fool17, "10 - 3 - 2", "-(10 -(3 2))"},
      {fool17, "a + b * c == d", "+(a *(b ==(c d)))"},
      {fool17, "a / b / c + d", "+(/(a /(b c)) d)"},
      {fool18, "a && b || c", "&&(a ||(b c))"},
      {fool18, "a + b == c * d && e", "==(+(a b) *(c &&(d e)))"},
      {lcmc, "10 - 3 - 2", "-(-(10 3) 2)"},
      {miniJava, "10 - 3 - 2", "-(-(10 3) 2)"},
  };
  for (const Grouping& shape : shapes) checkExpression(shape, true);
}

TEST_CASE("a chain that someone else reads differently gets one warning") {
  struct Case {
    Language language;
    std::string text;
    size_t warnings;
  };
  const Case cases[] = {
      {fool17, "a - b - c - d + e", 1},
      {fool17, "a * b / c", 1},
      {fool17, "a / b * c", 1},
      {fool17, "a + b - c", 0},
      {fool17, "(a - b) - c", 0},
      {fool17, "a * b * c - d", 0},
      {fool17, "a && b || c", 0},
      {fool18, "a && b || c", 1},
      {fool18, "a || b && c", 0},
      {fool18, "a < b == c", 1},
      {lcmc, "a || b && c", 1},
      {lcmc, "a && b || c", 0},
      {lcmc, "!a && b", 1},
      {lcmc, "!(a && b)", 0},
      {lcmc, "a && !b", 0},
      {lcmc, "a == b >= c", 1},
      {lcmc, "a - b - c", 0},
      {miniJava, "a - b - c", 0},
      {fool17, "a - f(b - c - d) - e - g", 2},
  };
  for (const Case& test : cases) {
    const Host host = hostOf(test.language);
    const Parsed parsed(host.before + test.text + host.after, {test.language});
    INFO(test.text << "\n" << parsed.report());
    CHECK(parsed.ok);
    CHECK(parsed.problems.size() == test.warnings);
  }
  CHECK(Parsed("a - b - c;", {fool17, true}).problems.empty());
}

TEST_CASE("declarations and statements") {
  const Grouping shapes[] = {
      {fool17, "class A class B implements A (int x) { A m() let int y = x; in this; }; 1;",
       "Class A Class B extends A(Field x: int Method m: A(Block(Variable y: int(x) Return(This))))"
       " Block(Return(1))"},
      {fool18, "let int x = 1; in x = f(1) g() a.b = 2 (a).m() print(x, 2);",
       "Block(Variable x: int(1) Assign(x Call f(1)) Expression(Call g) Assign(Field b(a) 2) "
       "Expression(MethodCall m(a)) Print(x 2))"},
      {fool18, "let int f() if c then { g() } return 1; in if c then { a } else { b }.m();",
       "Block(Function f: int(Block(If(c Block(Expression(Call g))) Return(1))) "
       "Expression(MethodCall m(If(c a b))))"},
      {fool18, "let A a = null; in f(); class A (int x = 1) { void m() f(); };",
       "Class A(Field x: int(1) Method m: void(Block(Expression(Call f)))) "
       "Block(Variable a: A(Null) Expression(Call f))"},
      {lcmc, "let class B extends A (x:A) {} fun f:int (g:(() -> A, int) -> bool) 1; in 2;",
       "Class B extends A(Field x: A) Block(Function f: int(Parameter g: (() -> A, int) -> bool "
       "Block(Return(1))) Return(2))"},
      {miniJava, "class A { int x, y; A() { super(); } }",
       "Class A(Field x: int Field y: int Constructor A(Block(Expression(SuperCall)))) Block"},
      {miniJava, "void f() { A[] a, b = null; a[0] = b; A c; ; }",
       "Block(Function f: void(Block(Variable a: A[] Variable b: A[](Null) Assign(Index(a 0) b) "
       "Variable c: A Block)))"},
      {miniJava, "void f() { if (a) while (b) if (c) write(1); else return; }",
       "Block(Function f: void(Block(If(a Block(While(b Block(If(c Block(Print(1)) "
       "Block(Return)))))))))"},
  };
  for (const Grouping& shape : shapes) {
    const Parsed parsed(shape.text, {shape.language});
    INFO(shape.text);
    CHECK(parsed.report().empty());
    CHECK(parsed.tree() == shape.tree);
  }
}

TEST_CASE("what a grammar lacks is refused") {
  const std::pair<Language, std::string> programs[] = {
      {fool17, "1"},
      {fool17, "let in 1;"},
      {fool17, "a != b;"},
      {fool17, "2147483648;"},
      {fool17, "1 - 2147483648;"},
      {fool17, "-(2147483648);"},
      {fool17, "99999999999999999999999;"},
      {fool17, "1 + let int x = 1; in x;"},
      {fool17, "1; /* /* */"},
      {fool18, ""},
      {fool18, "let int x = 1; in x;"},
      {fool18, "let int x = 1; in (f());"},
      {fool18, "let int x = 1; in print();"},
      {fool18, "let int x = print(1); in f();"},
      {fool18, "let int x = 1; in if c then { };"},
      {fool18, "let int f() let int g() return 1; in return 2; in f();"},
      {fool18, "class A { };"},
      {fool18, "class A () { void m() f(); };"},
      {lcmc, "let in 1;"},
      {lcmc, "-(1);"},
      {lcmc, "print 1;"},
      {lcmc, "(a).m();"},
      {lcmc, "a =< b;"},
      {lcmc, "let var x:int = 1; class A () {} in 1;"},
      {lcmc, "let fun f:int () let class A () {} in 1; in 1;"},
      {lcmc, "let fun f:() -> int () g; in 1;"},
      {lcmc, "let class A (f:() -> int) {} in 1;"},
      {miniJava, "int f() { return a.x; }"},
      {miniJava, "int f() { return super.x; }"},
      {miniJava, "int f() { a = b = c; }"},
      {miniJava, "class A { int f() {} int x; }"},
      {miniJava, "class A { A() {} A() {} }"},
      {miniJava, "int f() { /* /* */ */ }"},
  };
  for (const auto& program : programs) {
    INFO(program.second);
    CHECK_FALSE(Parsed(program.second, {program.first}).ok);
    CHECK_FALSE(Parsed(program.second, {program.first}, /*recovers=*/false).ok);
  }
}

TEST_CASE("every construct nests 500 deep, and is refused beyond the limit") {
  struct Nest {
    Language language;
    std::string before, open, core, close, after;
  };
  const Nest nests[] = {
      {lcmc, "", "(", "1", ")", ";"},
      {lcmc, "", "!", "a", "", ";"},
      {lcmc, "", "1 * f(", "1", ")", ";"},
      {lcmc, "", "1 + 2 * (", "1", ")", ";"},
      {lcmc, "(", "1 + 2 * (", "1", ")", ");"},  // the limit falls between two operators
      {lcmc, "", "if a then { 1 } else { 1 + ", "1", "}", ";"},
      {lcmc, "", "if a then { 1 } else {", "1", " + 1 }", ";"},
      {lcmc, "let var x:", "(", "int", ") -> int", " = 1; in 1;"},
      {lcmc, "", "let fun f:int () ", "1", "; in 1", ";"},
      {fool17, "", "-(1 + ", "1", ")", ";"},
      {fool17, "", "new A(", "1", ")", ";"},
      {fool17, "", "print ", "1", "", ";"},
      {fool17, "a", ".m()", "", "", ";"},
      {fool17, "", "let int f() ", "1", "; in 1", ";"},
      {fool18, "let int x = 1; in ", "if a then {", "f()", "}", ";"},
      {fool18, "let int x = 1; in ", "if a then { f() } else {", "f()", " f() }", ";"},
      {miniJava, "int f() {", "if (a) ", ";", "", "}"},
      {miniJava, "int f() {", "while (a) {", "", "}", "}"},
      {miniJava, "int f() { a", "[0]", "", "", "; }"},
      {miniJava, "int", "[]", "", "", " f() {}"},
  };
  for (const Nest& nest : nests) {
    INFO(nest.open);
    const auto program = [&](int levels) {
      return nest.before + repeated(nest.open, levels) + nest.core + repeated(nest.close, levels) +
             nest.after;
    };
    CHECK(Parsed(program(500), {nest.language}).report().empty());
    const Parsed tooDeep(program(maxTreeDepth + 1), {nest.language});
    REQUIRE(tooDeep.problems.size() == 1);
    CHECK(tooDeep.problems[0].code == Code::NestingTooDeep);
  }
}

TEST_CASE("a cast at the limit of nesting is an error like any other") {
  const std::string casts = repeated("(int) ", maxTreeDepth + 1);
  const Parsed parsed("class A { int f() { return " + casts + "1; } }", {appel});
  CHECK(parsed.problems.back().code == Code::NestingTooDeep);
}

TEST_CASE("a chain of operators is not nesting") {
  const std::string sum = "1" + repeated(" + 2 * 3", 10'000) + ";";
  CHECK(Parsed(sum, {fool17, true}).ok);
  const Parsed parsed(sum, {fool17});
  CHECK(parsed.ok);
  CHECK(dumpAst(parsed.source, parsed.ast, false).size() < size_t{120} * 40'000);
}

TEST_CASE("equal names share an id") {
  std::string sum;
  for (int i = 0; i < 2000; ++i) sum += concat("n", i % 1000, " + ");
  CHECK(Parsed(sum + "1;", {lcmc}).ast.spellings.size() == 1001);  // with `main`
}

TEST_CASE("tokens and trees are dumped with their places") {
  const SourceText source("if /* é */ x1 <=\n7; #");
  CHECK(dumpTokens(source, lcmc, false) ==
        "1:1      keyword      if\n"
        "1:12     identifier   x1\n"
        "1:15     operator     <=\n"
        "2:1      number       7\n"
        "2:2      punctuation  ;\n"
        "2:4      invalid      #\n");
  CHECK(
      dumpTokens(SourceText("x"), lcmc, true) ==
      R"([{"kind":"identifier","text":"x","range":{"line":1,"column":1,"endLine":1,"endColumn":2}}])");

  const Parsed parsed("(a) * (b);", {lcmc});
  CHECK(dumpAst(parsed.source, parsed.ast, true)
            .find(R"({"depth":3,"kind":"Binary","detail":"*",)"
                  R"("range":{"line":1,"column":1,"endLine":1,"endColumn":10}})") !=
        std::string::npos);
}
