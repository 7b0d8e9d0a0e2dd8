// What each language accepts and rejects.

#include "unit/check/checked.h"

using fool::Language;
using fool::testing::checkRows;

// clang-format off

TEST_CASE("fool17: scopes and types") {
  checkRows(Language::Fool17, "", {
    {"let int x = 1; int f(int x) x; in f(x);", ""},
    {"let int x = 1; int f() let int x = x + 1; in x; in f();", ""},
    {"let int f(int n) f(n); in 1;", ""},
    {"let int x = x; in 1;", "used-before-declaration(x)"},
    {"let int f() g(); int g() 1; in 1;", "used-before-declaration(g)"},
    {"let int x = 1; int x() 2; in 1;", "duplicate-name(x)"},
    {"let int f(int a) let int a = 1; in a; in 1;", "duplicate-name(a)"},
    {"let int f() 1; in f;", "not-a-value(f)"},
    {"let int f = 1; in f();", "not-callable(f)"},
    {"y + y + z;", "undeclared-name(y) undeclared-name(z)"},
    {"true + 1;", "type-mismatch(true)"},
    {"1 == true;", "no-common-type(1 == true)"},
    {"if 1 then {2} else {false};", "type-mismatch(1) no-common-type(false)"},
    {"this;", "this-outside-class(this)"},
  });
}

TEST_CASE("fool17: classes") {
  checkRows(Language::Fool17, "class A (int x) { int x() x; } ", {
    {"class B implements A (int x, int y) { int f() x() + g(); int g() y; }; new B(1, 2).f();", ""},
    {"class C implements B (int x) class B implements A (int x); new C(1) == new A(2);", ""},
    {"class B implements A (int x) { int f(int x) x(); }; 1;", ""},
    {"; let A A = new A(1); in A.x();", ""},
    {"class B implements A; 1;", "bad-inherited-field(B)"},
    {"class B implements A (int y, int x); 1;", "bad-inherited-field(y)"},
    {"class B implements A (bool x); 1;", "bad-inherited-field(bool x)"},
    {"class P (Q q) class Q implements P (Q q); 1;", "unbuildable-class(Q q)"},
    {"class B { int f() g; }; let int g = 1; in g;", "undeclared-name(g)"},
    {"class B { int f() 1; int f() 2; }; 1;", "duplicate-name(f)"},
    {"class A; 1;", "duplicate-name(A)"},
    {"class B implements B; 1;", "cyclic-inheritance(B)"},
    {"class B implements C class C implements B; new B().f();", "cyclic-inheritance(C)"},
    {"class B implements Z { int f() y + g(); }; let A a = new B(1); in 1;", "undeclared-class(Z)"},
    {"; new A();", "argument-count(new A())"},
  });
}

TEST_CASE("an override may widen parameters and narrow the result") {
  const std::string classes =
      "class A class B implements A class C implements B class P { B m(B b) b; } "
      "class Q implements P { ";
  checkRows(Language::Fool17, classes, {
    {"C m(A a) new C(); }; 1;", ""},
    {"A m(B b) b; }; 1;", "bad-override(A)"},
    {"B m(C c) c; }; 1;", "bad-override(C c)"},
    {"B m() new B(); }; 1;", "bad-override(m)"},
  });
}

TEST_CASE("fool18: visibility and void") {
  checkRows(Language::Fool18, "", {
    {"let int a = f(); int f() return b; int b = true; in print(a);", ""},
    {"let int a = b; int b = 1; in print(a);", "used-before-declaration(b)"},
    {"let int a = 1; in print(a); let int b = 1; in print(a);", "undeclared-name(a)"},
    {"let bool b = 1 || true; in print(b);", "type-mismatch(1)"},
    {"let void v = 1; in print(v);", "void-value(void)"},
    {"let void f() print(1); in print(f());", "void-value(f())"},
    {"let void f() return 1; in f();", "type-mismatch(1)"},
    {"let int f() print(1); in f();", "missing-return())"},
    {"let int f() return 1; in f = 2;", "not-a-value(f)"},
  });
}

TEST_CASE("fool18: field initialisers") {
  const std::string m = " { int m() return 1; };";
  checkRows(Language::Fool18, "", {
    {"class A (int x = 1, int m = x + m())" + m, ""},
    {"class A (B b = new B())" + m + "class B (A a = null)" + m, ""},
    {"class A (A a = if false then {new A()} else {null})" + m, ""},
    {"class A (int x = y, int y = 1)" + m, "used-before-declaration(y)"},
    {"class A (int x = 1)" + m + "class B extends A (int x = 2)" + m, "duplicate-name(x)"},
    {"class B extends A" + m + "class A" + m, "used-before-declaration(A)"},
    {"class A (B b = new B())" + m + "class B (int x = new A().m())" + m, "unbuildable-class(new A())"},
    {"class A (A a = new B())" + m + "class B extends A" + m, "unbuildable-class(new B())"},
  });
}

TEST_CASE("fool18: narrowing") {
  const std::string classes =
      "class A (A f = null) { int a() return 1; }; class B extends A { int b() return 2; };"
      "class C extends B { int c() return 3; }; class D extends B { int d() return 4; };";
  checkRows(Language::Fool18, classes, {
    {"let A x = new B(); in x.b();", ""},
    {"let A x = null; in x = new C() x.c() x = new A() x.a();", ""},
    {"let int f(A p) p = new B() return p.b(); in f(null);", ""},
    {"let A x = null; in if true then {x = new C()} else {x = new D()} x.b();", ""},
    {"let A x = new C(); in if true then {x = new D()} else {x.c()} x.b();", ""},
    {"let A x = new C(); in if true then {x.c()} else {x = new D()} x.c();", "unknown-member(c)"},
    {"let A x = new C(); in if true then {x = new D()} x.d();", "unknown-member(d)"},
    {"let A x = null; in if true then {x = new B()} x.b();", "unknown-member(b)"},
    {"let A x = new B(); in x = null x.b();", "unknown-member(b)"},
    {"let A x = new A(); in x.f = new B() x.f.b();", "unknown-member(b)"},
    {"let A x = new B(); void f() x = new A(); in x.b();", "unknown-member(b)"},
    {"let A x = new B(); void f() if true then {x.a()} else {if true then {x.a()} else {x = new A()}}; in x.b();", "unknown-member(b)"},
    {"let A x = new B(); int f() return x.b(); in f();", "unknown-member(b)"},
    {"let A x = new B(); void f(A x) x = null; in x.b();", ""},
    {"let A x = null; int g() return 1; int f() x = new B() g() return x.b(); in f();", ""},
    {"let A x = null; int f() x = new B() return x.b(); int g() return f(); in g();", ""},
    {"let A x = null; void f() x = new B(); int g() return x.b(); in f() x.b();", "unknown-member(b) unknown-member(b)"},
    {"let A x = null; int f() x = new B() g() return x.b(); void g() x = new A(); in f();", "unknown-member(b)"},
    {"let A x = null; void f(bool again) x = new B() if again then {g() x.b()} x = new A(); void g() f(false); in f(true);", "unknown-member(b)"},
    {"let A x = null; in x = y x.b();", "undeclared-name(y)"},
    {"let int i = true; bool b = i; in print(b);", "type-mismatch(i)"},
  });
}

TEST_CASE("lcmc: order and namespaces") {
  checkRows(Language::Lcmc, "let ", {
    {"class A(b:B) { fun m:B() b; } class B() {} in 1;", ""},
    {"class A() { fun m:int() 1; } class B extends A() { fun k:int() m(); fun m:bool() true; } in 1;", ""},
    {"class A(x:int) {} class B extends A(y:int, x:bool) {} in new B(true, 2);", ""},
    {"class A(x:int) {} class B extends A(y:int, x:bool) {} in new B(2, 2);", "type-mismatch(2)"},
    {"class A(x:bool) {} class B extends A(x:int) {} in 1;", "bad-inherited-field(x:int)"},
    {"class A() { fun m:int() k(); fun k:int() 1; } in 1;", "used-before-declaration(k)"},
    {"class A() { fun m:B() new B(); } class B() {} in 1;", "used-before-declaration(B)"},
    {"class A(m:int) { fun m:int() 1; } in 1;", "duplicate-name(m)"},
    {"class A() { fun m:int() 1; } class B extends A(m:int) {} in 1;", "duplicate-name(m)"},
    {"class A() {} var A:int = 1; in 1;", "duplicate-name(A)"},
    {"class A() {} in A;", "not-a-value(A)"},
    {"class A() { fun m:int() 1; fun k:int(m:int) m(); } in 1;", "not-callable(m)"},
    {"class A() { fun m:int() let var f:()->int = m; in 1; } in 1;", "not-a-value(m)"},
  });
}

TEST_CASE("lcmc: function types and common ancestors") {
  const std::string declarations =
      "let class A() {} class B extends A() {} class C extends A() {}"
      "fun ab:B(x:A) new B(); fun bc:C(x:B) new C(); fun cc:C(x:C) x; ";
  checkRows(Language::Lcmc, declarations, {
    {"var f:(B)->A = ab; in f(new B());", ""},
    {"var f:(B)->A = if true then {ab} else {bc}; in 1;", ""},
    {"var a:A = if true then {new B()} else {new C()}; in a == null;", ""},
    {"var f:(A)->A = bc; in 1;", "type-mismatch(bc)"},
    {"var f:(A)->A = if true then {ab} else {bc}; in 1;", "type-mismatch(if true then {ab} else {bc})"},
    {"var f:(B)->C = if true then {bc} else {cc}; in 1;", "no-common-type(cc)"},
    {"in new B() == new C();", "no-common-type(new B() == new C())"},
    {"in ab == ab;", "no-common-type(ab == ab)"},
    {"in print(ab);", "not-a-value(ab)"},
  });
}

TEST_CASE("minijava: statements") {
  checkRows(Language::MiniJava, "class A {} class B extends A {} int f() { return 1; } int main() {", {
    {"int f = f(); { int f = 2; } A[] a = new A[f]; a[0] = new B(); a = null; return 0; }", ""},
    {"while (true) {} }", ""},
    {"while (1 == 1) {} }", ""},
    {"if (f() < 1) return 1; else return 2; }", ""},
    {"if (true) return 1; }", "missing-return(})"},
    {"while (f() < 1) return 1; }", "missing-return(})"},
    {"return; }", "missing-return(return;)"},
    {"A[] a = new B[1]; return 0; }", "type-mismatch(new B[1])"},
    {"write(1 < 2); if (1) ; return 0; }", "type-mismatch(1 < 2) type-mismatch(1)"},
    {"f() = 1; return 0; }", "not-assignable(f())"},
    {"return length(3) + f()[0]; }", "not-an-array(3) not-an-array(f())"},
    {"{ int x; } return x; }", "undeclared-name(x)"},
    {"return 0; } void g() { return 1; }", "dropped-result(1)"},
  });
}

TEST_CASE("minijava: classes") {
  checkRows(Language::MiniJava, "int main() { return 0; } class A { int v; A(int x) {} int m() { return v; } } ", {
    {"class B extends A { A v; B() { super(1); v = this; } int m() { return super.m() + main(); } }", ""},
    {"class B extends A { B() { super.A(1); } } class C extends B {}", ""},
    {"class B extends A {}", "bad-constructor(B)"},
    {"class B extends A { B() { write(1); super.A(1); } }", "bad-constructor(B)"},
    {"class B { C(int x) {} } int g() { new B().C(1); new B(1); return 0; }", "bad-constructor(C)"},
    {"class B extends A { B() { super(1); super(2); } }", "misplaced-super(super(2))"},
    {"class B extends A { B() { super(1); this.v = 2; } }", "private-field(v)"},
    {"class B { int k() { return k(); } }", "missing-receiver(k)"},
    {"int g() { return super.m(); }", "misplaced-super(super.m())"},
  });
  checkRows(Language::MiniJava, "", {{"int f() { return 0; }", "no-main()"}, {"void main() {}", "no-main(main)"}});
}

// clang-format on
