#include "machine/listing.h"

#include <algorithm>
#include <vector>

#include "compiled.h"
#include "compiler/source/concat.h"
#include "tools/dump/symbols.h"

namespace fool {
namespace {

// One routine's code on one line.
std::string codeOf(Language language, std::string_view source, std::string_view routine) {
  const Compiled program(language, source);
  std::string text;
  for (const Item& item : program.image.items) {
    if (program.debug().routines[item.site.routine].name != routine) continue;
    text += concat(text.empty() ? "" : " ", itemText(program.image, item));
  }
  return text;
}

// Its retains and releases, in order, as + and -.
std::string countingOf(std::string_view source, std::string_view routine) {
  const Compiled program(Language::MiniJava, source);
  std::string signs;
  for (const Item& item : program.image.items) {
    if (program.debug().routines[item.site.routine].name != routine) continue;
    if (item.op == Op::Retain) signs += '+';
    if (item.op == Op::Release) signs += '-';
  }
  return signs;
}

std::string repeated(size_t count, std::string_view before, std::string_view after) {
  std::string text;
  for (size_t i = 0; i < count; ++i) text += concat(before, i, after);
  return text;
}

}  // namespace

TEST_CASE("a call and its frame") {
  const char* source = "let int k = 7; int f(int a, int b) let int c = a; in c - k; in f(1, 2);";
  CHECK(codeOf(Language::Fool17, source, "top level") ==
        "push 7 lfp push 2 push 1 lfp push f js halt");
  CHECK(codeOf(Language::Fool17, source, "f") ==
        "f: cfp lra lfp push 1 add lw "
        "lfp push -2 add lw lfp lw push -1 add lw sub "
        "srv pop sra pop pop pop sfp lrv lra js");
}

TEST_CASE("conditions become jumps") {
  CHECK(codeOf(Language::Fool17, "if 1 > 2 || 3 == 4 then { 5 } else { 6 };", "top level") ==
        "push 1 push 2 bleq top_or_00 b top_if_00_then "
        "top_or_00: push 3 push 4 beq top_if_00_then b top_if_00_else "
        "top_if_00_then: push 5 b top_if_00_end top_if_00_else: push 6 top_if_00_end: halt");
}

TEST_CASE("collected objects have their tables in code memory") {
  CHECK(codeOf(Language::Fool17,
               "class A (int x) { int f() 1; int g() 2; }"
               "class B implements A (int x) { int f() 3; }; (new B(9)).g();",
               "top level") ==
        "lfp push 9 push 1 push B_vtable new copy lw push 1 add lc js halt "
        "A_vtable: A_f A_g B_vtable: B_f A_g");
}

TEST_CASE("lcmc has the course's offsets and heap layout") {
  CHECK(codeOf(Language::Lcmc,
               "let class A (x:int) { fun get:int () x; } fun f:int () 1; var a:A = new A(5);"
               "in a.get();",
               "top level") ==
        "push 0 lhp push AGet lhp sw lhp push 1 add shp lfp push f "
        "push 5 lhp sw lhp push 1 add shp push 0 lhp sw lhp lhp push 1 add shp "
        "lfp lfp push -5 add lw stm ltm ltm lw push 0 add lw js halt");
}

TEST_CASE("minijava's labels say where they belong") {
  const Compiled program(Language::MiniJava,
                         "class Counter { Counter() {} void increment() {} }"
                         "int main() { int i; if (i < 1) i = 1; while (i < 2) i = 2; return i; }");
  std::vector<std::string> labels;
  for (const Item& item : program.image.items) {
    if (item.kind == Item::Kind::Definition) labels.push_back(itemText(program.image, item));
  }
  CHECK(labels == std::vector<std::string>{
                      "Counter_vtable:", "Counter_init:", "Counter_increment:", "main:",
                      "main_if_00_body_main:", "main_if_00_body_else:", "main_if_00_body_end:",
                      "main_while_01_cond:", "main_while_01_body:", "main_while_01_end:", "end:"});
  CHECK(codeOf(Language::MiniJava, "int main() { return 1; }", "top level") ==
        "lfp push -1 push main js b end end:");
}

TEST_CASE("counts change only where they must") {
  const auto [body, routine, signs] = GENERATE(table<const char*, const char*, const char*>({
      // A variable lends its object to parameters, receivers and other variables.
      {"N a = new N(null); N b = a; use(b); a.size();", "main", "-"},
      {"N a = new N(null); use(a);", "use", ""},
      {"N a = new N(null); a.size();", "N.size", ""},
      // A temporary has no other holder, so the callee takes it.
      {"use(new N(null));", "use", "-"},
      {"new N(null).size();", "N.size", "+-"},
      // What is assigned may lose its object, so it does not lend for long.
      {"N a = new N(null); N b = a; a = null;", "main", "+---"},
      // A count moves into a field that is set once, and out of a variable that is returned.
      {"", "N.init", ""},
      {"", "make", ""},
      {"", "N.rest", "+"},
  }));
  CAPTURE(body, routine);
  CHECK(countingOf(concat("class N { N next; N(N n) { next = n; } N rest() { return next; }"
                          "  int size() { return 1 + next.size(); } }"
                          "void use(N n) {} N make() { N n = new N(null); return n; }"
                          "int main() { ",
                          body, " return 0; }"),
                   routine) == signs);
}

TEST_CASE("a frame map names each word, in the middle of a call too") {
  const Compiled program(Language::Fool17,
                         "class A { int m(bool p) let A x = this; in 1 + x.m(true); }; 0;");
  const auto& items = program.image.items;
  const auto call =
      std::find_if(items.begin(), items.end(), [](const Item& item) { return item.op == Op::Js; });
  std::vector<Role> roles;
  std::string names;
  for (SlotId id = call->site.frame; id; id = program.debug().slots[id].older) {
    const Slot& slot = program.debug().slots[id];
    roles.insert(roles.begin(), slot.role);
    if (!slot.name) continue;
    names.insert(
        0, concat(program.debug().texts[slot.name], ":", program.debug().texts[slot.type], " "));
  }
  CHECK(names == "p:bool this:A x:A p:bool this:A ");
  CHECK(roles == std::vector{Role::ControlLink, Role::Argument, Role::AccessLink,
                             Role::ReturnAddress, Role::Local, Role::Temporary, Role::ControlLink,
                             Role::Argument, Role::AccessLink, Role::Temporary});
}

TEST_CASE("source steps stop at entries, statements, conditions, calls and returns") {
  const Compiled program(Language::MiniJava,
                         "int main() { int n = 2; while (n > 0) { n = 1 - main(); } return n; }");
  std::vector<std::string_view> stops;
  for (const Item& item : program.image.items) {
    if (item.site.startsStep) stops.push_back(program.source.slice(item.site.span));
  }
  CHECK(stops == std::vector<std::string_view>{"main", "int n = 2", "n > 0", "n = 1 - main();",
                                               "main()", "return n;", "}"});
}

TEST_CASE("code grows no faster than the source") {
  const auto sizeOf = [](Language language, const std::string& source) {
    return Compiled(language, source).image.items.size();
  };
  constexpr size_t count = 1000;
  CHECK(sizeOf(Language::MiniJava,
               concat("int main() {", repeated(count, "int v", "; if (read() == 0) return 1;"),
                      "return 0; }")) < 60 * count);
  CHECK(sizeOf(Language::Fool18, concat("class A (", repeated(count, "int f", " = 0, "),
                                        "int z = 0) { int m() return 0; };", "let ",
                                        repeated(count, "A a", " = new A();"), "in print(0);")) <
        20 * count);
}

TEST_CASE("long chains of operators need no deep recursion") {
  const char* link = GENERATE(" + ", " >= ", " && true || 0 == ");
  CHECK(Compiled(Language::Lcmc,
                 concat(link[1] == '&' ? "0 == 0" : "0", repeated(10'000, link, ""), ";"))
            .image.size() > 10'000);
}

TEST_CASE("the symbol table shows levels, offsets and layouts") {
  const Compiled program(Language::Lcmc,
                         "let class A (x:int) { fun m:int () x; fun n:int () 0; }\n"
                         "class B extends A (y:bool) { fun n:int () 1; }\n"
                         "fun f:int (g:() -> int, p:int) let var v:int = p; in v; in 0;");
  CHECK(dumpSymbols(program.source, program, false) ==
        R"(top level (level 0, line 1)
   -2  class      A
   -3  class      B
   -4  function   f: (() -> int, int) -> int
  class A (level 1, line 1)
     -1  field      x: int
      0  method     m: () -> int
      1  method     n: () -> int
    m (level 2, line 1)
    n (level 2, line 1)
  class B (level 1, line 2)
     -2  field      y: bool
      1  method     n: () -> int
    n (level 2, line 2)
  f (level 1, line 3)
      2  parameter  g: () -> int
      3  parameter  p: int
     -2  local      v: int

layout of A
   -1  field      x: int
    0  method     m: () -> int
    1  method     n: () -> int

layout of B
   -1  field      x: int  (from A)
   -2  field      y: bool
    0  method     m: () -> int  (from A)
    1  method     n: () -> int  (overridden)
)");
}

TEST_CASE("the symbol table as JSON links each name to its declaration") {
  const Compiled program(Language::Fool17, "let int x = 1; in x;");
  const auto range = [](int column, int end) {
    return concat(R"({"line":1,"column":)", column, R"(,"endLine":1,"endColumn":)", end, "}");
  };
  CHECK(dumpSymbols(program.source, program, true) ==
        concat(R"({"scopes":[{"name":"top level","level":0,"range":)", range(1, 21),
               R"(,"entries":[{"name":"x","kind":"local","type":"int","offset":-1,"range":)",
               range(9, 10), R"(}]}],"classes":[],"names":[{"range":)", range(9, 10),
               R"(,"type":"int","declaration":)", range(9, 10), R"(},{"range":)", range(19, 20),
               R"(,"type":"int","declaration":)", range(9, 10), "}]}"));
}

}  // namespace fool
