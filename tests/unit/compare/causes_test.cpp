// What a difference says, and where it points.

#include <algorithm>

#include "compared.h"

namespace fool::testing {
namespace {

// A `!` stands before the guilty instruction.
struct Bug {
  std::string source;
  std::string assembly;
  std::string cause;
  std::string place;
  std::string says;
};

const std::string area = "let fun area:int (w:int, h:int) w - h; in print(area(60, 4));";
const std::string callArea = "push 0 push f0 lfp push 4 push 60" + callOf(-2) + "print halt";
const std::string nested =
    "let var a:int = 5; fun f:int () let var b:int = 6; fun g:int () a; in g(); in print(f());";
const std::string callF = "push 0 push 5 push f1 lfp" + callOf(-3) + "print halt";
const std::string pair =
    "let class P (x:int, y:int) { fun getX:int () x; fun getY:int () y; } "
    "var p:P = new P(1, 2); in print(p.getX());";
const std::string pairTable = "push 0 lhp push m0" + claim + "push m1" + claim;
const std::string getters =
    function("m0", 0, variable(-1, "lw")) + function("m1", 0, variable(-2, "lw"));

std::string outer(const std::string& call) {
  return "\nf1: cfp lra push 6 push f0 lfp " + call + " stm pop pop sra pop sfp ltm lra js";
}

const Bug bugs[] = {
    {area, callArea + function("f0", 2, variable(2) + variable(1) + "!sub"), "swapped-operands",
     "w - h",
     "in `area`, `w - h` should be 56, but line 2 of your assembly computes -56: the operands are "
     "swapped"},
    {area, callArea + function("f0", 2, variable(1) + variable(2) + "!add"), "wrong-operator",
     "w - h", "it has `add` instead of `sub`"},
    {area, callArea + function("f0", 2, "lfp !push 2 add lw" + variable(2) + "sub"), "wrong-offset",
     "w", "the offset is 2, which leads to `h`, while `w` is at 1"},
    {area,
     "push 0 push f0 lfp push 60 push 4 lfp stm ltm ltm push -2 add lw !js print halt" +
         function("f0", 2, variable(1) + variable(2) + "sub"),
     "swapped-arguments", "area(60, 4)", "should pass 60 as `w`"},
    {area,
     callArea + "\nf0: cfp lra" + variable(1) + variable(2) + "sub stm sra pop pop !sfp ltm lra js",
     "unbalanced-stack", "h", "`area` returns with one word too many"},
    {"print(3 + 4);", "push 3 !push 5 add print halt", "wrong-constant", "4", "pushes 5"},
    {"let var d:int = 9 - 2; in print(1);", "push 0 push 9 push 2 !add push 1 print halt",
     "wrong-operator", "9 - 2", "should be 7"},
    {"print(2 >= 7);", "push 2 push 7 !bleq yes push 0 b end yes: push 1 end: print halt",
     "swapped-operands", "2 >= 7", "should be false"},
    {"print(if true then { 4 } else { 5 });",
     "push 1 push 1 !beq yes push 4 b end yes: push 5 end: print halt", "wrong-branch", "true",
     "`then` branch"},
    {"print(print(1) >= 2);",
     "push 1 print push 2 beq yes push 1 !print push 2 bleq no yes: push 1 b end no: push 0 end: "
     "print halt",
     "evaluated-twice", "print(1) >= 2", "`print(1)` should run once"},

    {nested, callF + function("f0", 0, "lfp !lw push -2 add lw") + outer(callOf(-3)),
     "static-chain", "a", "too short, with 1 access link where `a` needs 2, which leads to `b`"},
    {nested,
     callF + function("f0", 0, variable(-2, "lw lw")) + outer("lfp !lw" + variable(-3) + "js"),
     "static-chain", "g()", "should get the frame of `f` as its access link"},

    {pair,
     pairTable + "push 1" + claim + "push 2" + claim +
         "push 9998 lw lhp sw lhp lhp push 1 add !shp lfp" + variable(-3) + dispatch +
         "push 0 add lw js print halt" + getters,
     "field-order", "new P(1, 2)", "`x` goes to offset -2, but is read at -1"},
    {pair,
     pairTable + "push 1 push 2" + claim + claim + "push 9998" + completeWith + "lfp" +
         variable(-3) + dispatch + "!push 1 add lw js print halt" + getters,
     "wrong-offset", "p.getX()", "the offset is 1, which leads to `P.getY`"},
    {"let class A () { fun m:int () 10; } class B extends A () { fun m:int () 20; } var a:A = new "
     "B(); in print(a.m());",
     "push 0 lhp push m0" + claim + "lhp !push m0" + claim + "push 9997" + completeWith + "lfp" +
         variable(-4) + dispatch + "push 0 add lw js print halt" + function("m0", 0, "push 10") +
         function("m1", 0, "push 20"),
     "wrong-table-entry", "a.m()", "should run `B.m`, but line 1 of your assembly jumps to `A.m`"},

    {"let int a = 1; int b = 2; in a = 7 print(a);",
     "push 1 push 2 push 7 !push -2 lfp add sw push -1 lfp add lw print halt", "wrong-offset",
     "a = 7", "leads to `b`"},
};

}  // namespace

TEST_CASE("a difference names its cause, its expression and the guilty instruction") {
  for (const Bug& bug : bugs) {
    INFO(bug.source << "\n" << bug.assembly);
    std::string text = bug.assembly;
    const size_t mark = text.find('!');
    text[mark] = ' ';
    const Comparison comparison = compared(bug.source, text);
    INFO(comparison.rendered);
    CHECK(comparison.status == Comparison::Status::Differs);
    if (!comparison.difference) continue;

    const Comparison::Difference& difference = *comparison.difference;
    CHECK(difference.cause == bug.cause);
    CHECK_THAT(difference.message, ContainsSubstring(bug.says));
    CHECK(bug.source.substr(difference.source.column - 1,
                            difference.source.endColumn - difference.source.column) == bug.place);
    CHECK(difference.assembly.column == static_cast<int>(mark - text.rfind('\n', mark)) + 1);
  }
}

TEST_CASE("our code for an expression is whole, also after a call") {
  const Program source("let fun f:int() 5; in print(f() - 1);", {.language = "lcmc"});
  std::string assembly = source.assembly();
  assembly.replace(assembly.find("sub"), 3, "add");
  const Comparison comparison = compare(source, Program(assembly));
  REQUIRE(comparison.difference);
  CHECK_THAT(comparison.difference->ours, EndsWith("js\npush 1\nsub\n"));
}

TEST_CASE("for a wrong table entry, both sides show the table") {
  const auto [language, own, inherited, text] =
      GENERATE(table<const char*, std::string, std::string, const char*>({
          {"lcmc", "BM", "AN",
           "let class A() { fun m:int() 1; fun n:int() 2; } class B extends A() { fun m:int() 3; }"
           "var a:A = new B(); in print(a.m());"},
          {"fool17", "B_m", "A_n",
           "class A { int m() 1; int n() 2; } class B implements A { int m() 3; };"
           "let A a = new B(); in print(a.m());"},
      }));
  const Program source(text, {.language = language});
  std::string assembly = source.assembly();
  assembly[assembly.find(" " + own) + 1] = 'A';
  const Comparison comparison = compare(source, Program(assembly));
  REQUIRE(comparison.difference);
  const Comparison::Difference& difference = *comparison.difference;
  CHECK(difference.cause == "wrong-table-entry");
  CHECK_THAT(difference.ours, ContainsSubstring(own) && ContainsSubstring(inherited));
  CHECK_THAT(difference.ours, !ContainsSubstring("js"));
  CHECK(difference.firstLine == difference.assembly.line);
  CHECK(difference.lastLine > difference.firstLine);
}

TEST_CASE("a session of the pair has the source's names, and reaches the difference") {
  const Program source(area);
  const Program assembly(callArea + function("f0", 2, variable(2) + variable(1) + "\nsub\n"));
  const Comparison comparison = compare(source, assembly);
  CHECK(comparison.names == std::map<std::string, std::string>{{"f0", "area"}});
  REQUIRE(comparison.difference);
  CHECK_THAT(comparison.difference->ours, EndsWith("lw\nsub\n"));

  Session session(source, assembly);
  session.seek(comparison.difference->step);
  const std::string snapshot = session.snapshot();
  for (const char* part : {R"("text":"sub")", R"("name":"area")", R"("name":"w","type":"int")"}) {
    CHECK_THAT(snapshot, ContainsSubstring(part));
  }
}

TEST_CASE("objects and tables of a pair have the source's names") {
  Session session(Program(pair), Program(pairTable + "push 1 push 2" + claim + claim + "push 9998" +
                                         completeWith + "lfp" + variable(-3) + dispatch +
                                         "push 0 add lw js print halt" + getters));
  session.seek(INT64_MAX);
  const std::string snapshot = session.snapshot();
  for (const char* part : {R"("name":"p","type":"P")", R"("text":"P@4")",
                           R"("name":"y","type":"int")", R"("name":"getY","owner":"P")"}) {
    CHECK_THAT(snapshot, ContainsSubstring(part));
  }
}

TEST_CASE("what cannot be compared is told apart from a difference") {
  const std::string right = callArea + function("f0", 2, variable(1) + variable(2) + "sub");
  SECTION("another program") {
    const Comparison comparison = compared(pair, right);
    REQUIRE(comparison.difference);
    CHECK(comparison.difference->cause == "other-program");
  }
  SECTION("errors, and the files in the wrong order") {
    CHECK(compared("print(x);", right).sourceDiagnostics.size() == 1);
    CHECK(compared(area, "b nowhere").assemblyDiagnostics.size() == 1);
    const Comparison swapped = compared(right, area);
    CHECK(swapped.status == Comparison::Status::CompileError);
    CHECK_THAT(swapped.rendered, ContainsSubstring("give the source first"));
  }
  SECTION("the step limit, unless only the assembly is endless") {
    CHECK(compared(area, right, {.maxSteps = 10}).status == Comparison::Status::Limit);
    CHECK(compared("print(1);", "loop: b loop", {.maxSteps = 500}).status ==
          Comparison::Status::Differs);
  }
}

TEST_CASE("right code is the same, whatever its choices") {
  const std::string noisy = "let fun f:int (n:int) print(n); in ";
  const std::string f = function("f0", 1, variable(1) + "print");
  const auto callWith = [](int n) { return "lfp push " + std::to_string(n) + callOf(-2); };
  const std::pair<std::string, std::string> programs[] = {
      {"print(2 * 3 + 4);", "push 10 print halt"},
      {"let var x:int = 9; in print(x - 4);",
       "push 0 push 9 push 4" + variable(-2) + "sub push -1 mult print halt"},
      {"print(false && print(true));", "push 0 push 1 print mult print halt"},
      {noisy + "print(f(1) >= f(2));", "push 0 push f0 " + callWith(1) + callWith(2) +
                                           "stm sra ltm lra" + truthOf("bleq", "l") + "print halt" +
                                           f},
      {"let fun d:int (a:int, b:int) a - b; in print(d(print(9), print(2)));",
       "push 0 push f0 lfp push 9 print push 2 print" + callOf(-2) + "print halt" +
           function("f0", 2, variable(2) + variable(1) + "sub")},
      {area, "push 60 push 4 sub print halt"},
      {pair, "push 0 lhp push m0" + claim + "push m1" + claim + "push 1" + claim + "push 2" +
                 claim + "push 998" + completeWith + "lfp" + variable(-3) + dispatch +
                 "push 0 add lw js print halt" + function("m0", 0, variable(-2, "lw")) +
                 function("m1", 0, variable(-1, "lw"))},
      {"let int a = 1; in print(a, 2);", "push 1 push -1 lfp add lw print push 2 print halt"},
      {"print(1 / 0);", "push 1 push 0 div print halt"},
  };
  for (const auto& [source, assembly] : programs) {
    const Comparison comparison = compared(source, assembly);
    INFO(source << "\n" << comparison.rendered);
    CHECK(comparison.status == Comparison::Status::Same);
  }
}

}  // namespace fool::testing
