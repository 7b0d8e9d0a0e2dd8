// What an editor asks about a place. In each program, `|` is the caret.

#include "tools/query/query.h"

#include <algorithm>

#include "compiler/source/concat.h"
#include "facade/compilation.h"
#include "support/files.h"
#include "tools/recovery/damaged_program.h"

namespace fool::testing {
namespace {

struct Place {
  explicit Place(std::string text)
      : offset(static_cast<uint32_t>(text.find('|'))), source(text.erase(offset, 1)) {}

  uint32_t offset;
  SourceText source;
};

std::string offered(Language language, const std::string& text, bool withTypes = false) {
  const Place place(text);
  std::string names;
  for (const Completion& found : completionsAt(place.source, language, place.offset)) {
    names += concat(names.empty() ? "" : " ", found.name, withTypes ? ":" + found.type : "");
  }
  return names;
}

// "text: type @ the offset of its declaration"
std::string described(Language language, const std::string& text) {
  const Place place(text);
  Problems ignored;
  const CompiledProgram program = compileWithRecovery(place.source, language, false, ignored);
  const std::optional<Mention> found = mentionAt(program, place.offset);
  if (!found) return "nothing";
  return concat(place.source.slice(found->span), ": ",
                program.typing.types.name(found->type, program.ast),
                found->declaration ? concat(" @", found->declaration->begin) : "");
}

}  // namespace

TEST_CASE("after `this.` come the members of this class, with the inherited ones") {
  const std::string classes =
      "class A { int a; int one() { return 1; } } class Other { int wrong() { return 0; } }\n"
      "class B extends A { int b; int two() { return ";
  CHECK(offered(Language::MiniJava, classes + "this.|; } }") == "b one two");
  CHECK(offered(Language::Appel, classes + "this.|; } }") == "a b one two");
  CHECK(offered(Language::MiniJava, classes + "this.t|") == "b one two");
  CHECK(offered(Language::MiniJava, classes + "super.|\n } }") == "one");
  CHECK(offered(Language::Appel, classes + "o|; } }") == "A B Other a b one two");
  CHECK(offered(Language::MiniJava, classes + "|; } }") == "A B Other b");
}

TEST_CASE("the members are those of the type of any expression") {
  const std::string java =
      "class A { private int secret; int open; private int hidden() { return 1; }\n"
      "  B[] all() { return null; } } class B { int size; }\n"
      "class M { public static void main(String[] args) { A a; int n = ";
  CHECK(offered(Language::Appel, java + "a.|; } }") == "all open");
  CHECK(offered(Language::Appel, java + "new A().all().|; } }") == "length");
  CHECK(offered(Language::Appel, java + "a.all()[0] . /* here */ |; } }") == "size");
  CHECK(offered(Language::Appel, java + "n.|; } }").empty());
  CHECK(offered(Language::Appel, java + "unknown.|; } }").empty());

  const std::string lcmc = "let class A(x:int) { fun m:int() 1; } var a:A = new A(1); in ";
  CHECK(offered(Language::Lcmc, lcmc + "a.|", true) == "m:() -> int");
  CHECK(
      offered(Language::Fool18,
              "class A { int m() return 1; }; class B extends A (int f = 0) { int k() return 2; };"
              "let A a = new B(); in print(a.|);") == "f k m");
}

TEST_CASE("the names in scope follow the rules of each language") {
  CHECK(offered(Language::Lcmc, "let var a:int = 1; var b:int = |; var c:int = 3; in a;") == "a");
  CHECK(offered(Language::Lcmc,
                "let var x:int = 1; fun f:int(x:bool) let var y:int = 2; in |; in 1;",
                true) == "f:(bool) -> int x:bool y:int");
  CHECK(offered(Language::Lcmc, "let fun f:int(p:int) p; in |") == "f");
  CHECK(offered(Language::Lcmc, "let var index:int = 1; in print(in|);") == "index");
  CHECK(offered(Language::Lcmc,
                "let class A(x:int) { fun one:int() 1; fun two:int() |; fun three:int() 3; }"
                "var outside:int = 1; in 1;") == "A one two x");
  CHECK(offered(Language::Fool18, "let int f() return |; int later = 1; in print(1);") ==
        "f later");
  CHECK(
      offered(Language::MiniJava,
              "int main() { { int gone; } int here; write(|); int late; } int g() { return 1; }") ==
      "g here main");
  CHECK(offered(Language::Appel,
                "class M { int field; public static void main(String[] a) { int n; n = |; } }") ==
        "M n");
}

TEST_CASE("a name is described and found, also among errors") {
  CHECK(described(Language::Lcmc, "let var x:int = 1; fun f:int(x:bool) |x; in 1;") ==
        "x: bool @29");
  CHECK(described(Language::Lcmc, "let var x:int = true var y:int = wrong; in |x + ;") ==
        "x: int @8");
  CHECK(described(Language::Fool17, "class A { int m() 1; }; new A().|m() + q;") ==
        "m: () -> int @14");
  CHECK(described(Language::Fool17, "class A; new |A();") == "A: A @6");
  CHECK(described(Language::Fool17, "1 + 2 |<= 3;") == "1 + 2 <= 3: bool");
  CHECK(described(Language::Fool17, "1 + |unknown;") == "nothing");
}

TEST_CASE("wherever one of our programs uses a name, that name is offered") {
  int uses = 0;
  std::vector<std::filesystem::path> paths = programPathsIn(projectRoot / "examples");
  for (const auto& path : programPathsIn(projectRoot / "tests/programs")) paths.push_back(path);
  for (const std::filesystem::path& path : paths) {
    const Compilation example(contentOf(path), {.fileName = path.string()});
    if (!example.ok || example.isAssembly()) continue;
    for (const ExprId id : example.ast.exprs.keys()) {
      const Expr& expr = example.ast.exprs[id];
      const auto [variable, function] = example.typing.uses[id];
      const bool isConstructor =
          function && example.names.functions[function].kind == FunctionEntry::Kind::Constructor;
      if ((!variable && !function) || isConstructor) continue;
      const std::vector<Completion> found =
          completionsAt(example.source, *example.dialect->language, expr.name.span.begin);
      INFO(path << ":" << example.source.position(expr.name.span.begin).line << " "
                << example.ast.text(expr.name));
      CHECK(std::any_of(found.begin(), found.end(), [&](const Completion& completion) {
        return completion.name == example.ast.text(expr.name);
      }));
      ++uses;
    }
  }
  CHECK(uses > 500);
}

TEST_CASE("the facade answers by line and column, for any program") {
  const Program program("/* è */ let var x:int = 1;\nin x +", {.language = "lcmc"});
  CHECK(program.describeAt(2, 4) ==
        R"({"range":{"line":2,"column":4,"endLine":2,"endColumn":5},"type":"int",)"
        R"("declaration":{"line":1,"column":17,"endLine":1,"endColumn":18}})");
  CHECK(program.describeAt(1, 17) != "null");
  CHECK(program.describeAt(-1, 0) == "null");
  CHECK(program.completionsAt(99, 99) == R"([{"name":"x","kind":"local","type":"int"}])");
  for (const char* text : {"", "push 1 halt"}) {
    CHECK(Program(text).describeAt(1, 1) == "null");
    CHECK(Program(text).completionsAt(1, 1) == "[]");
  }
}

}  // namespace fool::testing
