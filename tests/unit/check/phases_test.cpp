// What name resolution and the type checker record, and how they word their errors.

#include "compiler/source/concat.h"
#include "unit/check/checked.h"

namespace fool::testing {

TEST_CASE("a dispatch table starts as a copy of the parent's") {
  const Checked checked(Language::Fool17,
                        "class B implements A { int h() 3; int f() 4; }"
                        "class A { int f() 1; int g() 2; }; 1;");
  std::string table;
  for (const FunctionId method : checked.names.classes[ClassId{0}].methods) {
    const ClassId owner = checked.names.functions[method].owner;
    table += concat(checked.ast.text(checked.ast.classes[owner].name), ".",
                    checked.ast.text(checked.ast.functions[method].name), " ");
  }
  CHECK(table == "B.f A.g B.h ");
}

TEST_CASE("names are resolved without types, and members once their receiver has one") {
  const SourceText source(
      "let class A() { fun m:int() 1; } var x:A = new A();"
      "fun f:int(y:int) let var x:bool = x.m() + y; in x; in f(x);");
  Problems problems;
  const Ast ast = parse(source, {Language::Lcmc}, problems);
  const auto meanings = [&](const Table<ExprId, Symbol>& uses) {
    std::string text;
    for (const ExprId id : ast.exprs.keys()) {
      const auto [variable, function] = uses[id];
      if (!variable && !function) continue;
      const Identifier declared =
          variable ? ast.variables[variable].name : ast.functions[function].name;
      text += concat(ast.text(declared), declared.span.begin, " ");
    }
    return text;
  };
  const Names names = resolveNames(ast, rulesOf(Language::Lcmc), problems);
  CHECK_FALSE(problems.hasErrors());
  CHECK(meanings(names.uses) == "x37 y61 x76 x37 f55 ");

  const Typing typing = checkTypes(ast, names, rulesOf(Language::Lcmc), problems);
  CHECK(problems.sorted().size() == 2);
  CHECK(meanings(typing.uses) == "x37 m20 y61 x76 x37 f55 ");
}

TEST_CASE("a member is found in the nearest ancestor, never in a sibling") {
  checkRows(Language::Fool18,
            "class A { int m() return 1; }; class B extends A { bool m() return true; };"
            "class C extends B { bool m() return true; int k() return 1; };"
            "class D extends A { int d() return 1; }; let bool b = ",
            {{"new C().m(); in print(b);", ""},
             {"new D().m(); in print(b);", "type-mismatch(new D().m())"},
             {"new D().k(); in print(b);", "unknown-member(k)"}});
}

TEST_CASE("errors say what to do") {
  const auto only = [](Language language, const char* program) {
    const Checked checked(language, program);
    REQUIRE(checked.problems.size() == 1);
    return checked.problems[0];
  };
  CHECK(only(Language::Lcmc, "let var total:int = 1; in totl;").help == "did you mean `total`?");
  CHECK(only(Language::Fool17, "class A { int length() 1; }; new A().lenght();").help ==
        "did you mean `length`?");
  CHECK(only(Language::Lcmc, "let var x:int = null; in x;").help.starts_with("`null` can only"));
  CHECK(only(Language::Lcmc, "let fun f:int() 1; in f + 1;").help.ends_with("call it"));
  CHECK(only(Language::Fool18, "let void f() return 1; in f();").help.ends_with("the `return`"));
  CHECK(only(Language::MiniJava, "int main() { int[][] a = new int[2][3]; return 0; }")
            .help.starts_with("`new` makes one dimension"));
  CHECK(only(Language::Fool17, "ture;").help == "did you mean `true`?");
  CHECK(only(Language::Lcmc, "let class A() { fun m:int() this.m(); } in 1;")
            .help.starts_with("lcmc has no `this`"));
  CHECK(only(Language::Lcmc, "let fun f:int(a:int, b:bool) a; in f(1, 2);").message ==
        "expected `bool`, found `int` as argument 2 of `f`");

  const Problem narrowed = only(Language::Lcmc,
                                "let class A() { fun m:int(x:int, y:int) 1; }"
                                "class B extends A() { fun m:int(x:int, y:bool) 1; } in 1;");
  CHECK(
      narrowed.message ==
      "cannot override `m`: parameter 2, `y`, has type `bool`, which is not a supertype of `int`");
  REQUIRE(narrowed.notes.size() == 1);
  CHECK(narrowed.notes[0].message == "the overridden method");
}

TEST_CASE("long chains of operators and of classes need no deep recursion") {
  std::string sum = "1";
  for (int i = 0; i < 50'000; ++i) sum += "+1";
  CHECK(Checked(Language::Fool17, sum + "+true;").summary() == "type-mismatch(true)");

  std::string classes = "class C0 { int m() return 1; };";
  for (int i = 1; i <= 1000; ++i) {
    classes += concat("class C", i, " extends C", i - 1, " { int m() return 2; };");
  }
  CHECK(Checked(Language::Fool18, classes + "let C0 c = new C1000(); in c.m();").problems.empty());
}

}  // namespace fool::testing
