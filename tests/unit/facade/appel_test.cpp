// What appel refuses: what javac refuses, and the Java that is beyond the subset.

#include <string>

#include "fool/fool.h"
#include "support/catch.h"

namespace fool {
namespace {

struct JavaRow {
  std::string inMain;
  std::string classes;
  std::string error;  // part of the message of the only error; empty if there is none
};

void checkJavaRows(std::initializer_list<JavaRow> rows) {
  for (const JavaRow& row : rows) {
    const Program program(
        "class Main {\n  private int own;\n  int m() { return 1; }\n"
        "  public static void main(String[] args) {\n" +
            row.inMain + "\n  }\n}\n" + row.classes,
        {.language = "appel"});
    std::string messages;
    for (const Diagnostic& found : program.diagnostics()) messages += found.message + "\n";
    INFO(row.inMain << "\n" << row.classes << "\n" << messages);
    CHECK(program.diagnostics().size() == (row.error.empty() ? 0 : 1));
    CHECK(messages.find(row.error) != std::string::npos);
  }
}

}  // namespace

// clang-format off

TEST_CASE("appel accepts and refuses what javac does") {
  checkJavaRows({
    {"new Main().own = 1;", "", ""},
    {"own = 1;", "", "`main` is `static`"},
    {"m();", "", "`main` is `static`"},
    {"Main m = this;", "", "`main` is `static`"},
    {"int args;", "", "declared twice"},
    {"int x; { int x; }", "", "declared twice"},
    {"{ int x; } int x;", "", ""},
    {"if (true) int x;", "", "cannot be the body"},
    {"1 + 2;", "", "not a statement"},
    {"(new Main().m());", "", "not a statement"},
    {"int[] a = new int[1]; a.length = 2;", "", "cannot be assigned"},
    {"int x = new int[2].length();", "", "expected an object"},
    {"int[][] a = new int[][2];", "", "comes first"},
    {"int x = 09;", "", "octal"},
    {"int x = 2147483648;", "", "does not fit"},
    {"int goto;", "", "keyword"},
    {"boolean b = 1;", "", "expected `boolean`, found `int`"},
    {"boolean b = new A() == new B();", "class A extends Main {} class B extends Main {}", "cannot compare"},
    {"new Main(1);", "", "takes no arguments"},
    {"", "class A { int f() { return new Main().own; } }", "private to `Main`"},
    {"", "class A extends Main { int f() { return own; } }", "private to `Main`"},
    {"new A().own = 1;", "class A extends Main {}", "private to `Main`"},
    {"new A().f();", "class A { private void f() {} }", "method `f` is private"},
    {"", "class A { public void f() {} } class B extends A { void f() {} }", "less visible"},
    {"", "class A { void f() { return f(); } }", "has no result"},
    {"", "class A { int f() { while (1 + 1 == 2) {} } }", ""},
    {"", "class A { int f() { if (true) return 1; } }", "without returning"},
    {"", "class A { void wait() {} }", "`Object`"},
    {"", "class A { public int hashCode() { return 1; } };", ""},
    {"", "class A { public private int x; }", "only one of"},
    {"", "private class A {}", "cannot be `private`"},
    {"", "public class A {} public class B {}", "only one `public`"},
    {"", "class A { static public void main(String a[]) {} }", "declared twice"},
  });
}

TEST_CASE("appel names each construct of Java that it lacks") {
  checkJavaRows({
    {"for (int i = 0; i < 3; i++) { System.out.println(i); }", "", "`for` is outside this subset"},
    {"int[] a = null; for (int x : a) System.out.println(x);", "", "`for` is outside this subset"},
    {"do { } while (true);", "", "`do` is outside"},
    {"switch (1) { case 1: break; default: }", "", "`switch` is outside"},
    {"while (true) break;", "", "`break` is outside"},
    {"try { } catch (Exception e) { } finally { }", "", "exceptions are outside"},
    {"int x = 1; x = --x;", "", "`--` is outside"},
    {"int x = 1; x *= 2;", "", "`*=` is outside"},
    {"int x = 1 << 2;", "", "`<<` is outside"},
    {"int x = true ? 1 : 2;", "", "`? :` is outside"},
    {"final int x = 1;", "", "`final` is outside"},
    {"long x = 1; x = x + 1;", "", "`long` is outside"},
    {"int[] a = {1, 2};", "", "array literals are outside"},
    {"int[][] a = new int[2][3];", "", "several sizes is outside"},
    {"Main[] a = new A[1];", "class A extends Main {}", "using `A[]` as `Main[]` is outside"},
    {"A a = (A) new Main();", "class A extends Main {}", "casts are outside"},
    {"boolean b = new Main() instanceof Main;", "", "`instanceof` is outside"},
    {"System.out.println(\"a \\\" b\");", "", "strings and characters are outside"},
    {"System.out.println(true);", "", "type `boolean` is outside"},
    {"System.out.print(1);", "", "`System.out.print` is outside"},
    {"int n = args.length;", "", "parameter of `main` is outside"},
    {"int n = Math.abs(1);", "", "`Math` is outside"},
    {"Box<Main> b = new Box<>();", "class Box<T> { T item; }", "generics are outside"},
    {"new A(1);", "class A { A(int x) {} }", "constructors are outside"},
    {"A.f();", "class A {\nstatic void f() {}\n}", "`static` is outside"},
    {"new A().f(true);", "class A { void f(int x) {} void f(boolean b) {} }", "overloading is outside"},
    {"new A().m(1);", "class A extends Main { int m(int x) { return x; } }", "overloading is outside"},
    {"", "class A { int x = 1; }", "initialiser is outside"},
    {"", "class A { int x; } class B extends A { int f() { return super.x; } }", "field of `super` is outside"},
    {"", "class A extends Main { @Override int m() { return 2; } }", "annotations are outside"},
    {"", "class A { class B {} }", "nested classes are outside"},
    {"", "interface I { int f(); }", "interfaces are outside"},
  });
}

// clang-format on

}  // namespace fool
