#include "tools/generate/generate.h"

#include <algorithm>
#include <set>
#include <string>

#include "compiler/source/concat.h"
#include "compiler/syntax/parse.h"
#include "compiler/types/typing.h"
#include "support/catch.h"
#include "tools/shrink/shrink.h"

namespace fool {
namespace {

using Constructs = std::set<std::string>;

constexpr Language allLanguages[] = {Language::Fool17, Language::Fool18, Language::Lcmc,
                                     Language::MiniJava, Language::Appel};

// A program that is required to compile, and what it uses.
class Survey {
 public:
  Survey(const std::string& text, Language language) : source_(text) {
    Problems problems;
    ast_ = parse(source_, {.language = language}, problems);
    if (!problems.hasErrors()) {
      names_ = resolveNames(ast_, rulesOf(language), problems);
      typing_ = checkTypes(ast_, names_, rulesOf(language), problems);
    }
    if (problems.hasErrors()) FAIL(problems.sorted().front().message << " in\n" << text);
  }

  Constructs constructs() {
    for (const ExprId id : ast_.exprs.keys()) visit(id);
    for (const Stmt& stmt : ast_.stmts) visit(stmt);
    for (const FunctionId id : ast_.functions.keys()) visit(id);
    for (const VariableId id : ast_.variables.keys()) visit(id);
    for (const ClassEntry& facts : names_.classes.entries) {
      note(true, "class");
      note(facts.depth >= 1, "inheritance");
      note(facts.depth >= 3, "deep-inheritance");
    }
    return found_;
  }

 private:
  void note(bool present, std::string_view construct) {
    if (present) found_.emplace(construct);
  }

  const Type& typeOf(ExprId id) const { return typing_.typeOf(id); }

  void visit(ExprId id) {
    const Expr& expr = ast_.exprs[id];
    const Symbol facts = typing_.uses[id];
    constexpr std::string_view kinds[] = {
        "error",     "int",    "bool",   "null",        "this",     "name",  "unary",
        "binary",    "if-exp", "call",   "method-call", "super",    "field", "new",
        "new-array", "index",  "length", "read",        "print-exp"};
    note(true, kinds[static_cast<int>(expr.kind)]);
    if (expr.kind == Expr::Kind::Binary) note(true, spelling(expr.op));
    if (expr.kind == Expr::Kind::Unary) note(true, expr.op == Operator::Not ? "not" : "negate");
    note(expr.kind == Expr::Kind::Name && facts.function, "function-value");
    note(expr.kind == Expr::Kind::Call && facts.variable, "indirect-call");
    note(expr.kind == Expr::Kind::Call && facts.function &&
             names_.functions[facts.function].position >= 0,
         "bare-method-call");
    note(expr.kind == Expr::Kind::Name && facts.variable &&
             typing_.variables[facts.variable] != typing_.exprs[id],
         "narrowed-variable");
    if (expr.kind != Expr::Kind::If) return;
    const Type& joined = typing_.types[typing_.exprs[id]];
    note(&joined != &typeOf(expr.left) && &joined != &typeOf(expr.right), "common-ancestor");
  }

  void visit(const Stmt& stmt) {
    constexpr std::string_view kinds[] = {"error", "block", "variable", "function", "assign",
                                          "drop",  "print", "return",   "if",       "while"};
    note(true, kinds[static_cast<int>(stmt.kind)]);
    note(static_cast<bool>(stmt.otherwise), "else");
    if (stmt.kind == Stmt::Kind::If) {
      const std::vector<StmtId>& branch = ast_.stmts[stmt.body].statements;
      note(!branch.empty() && ast_.stmts[branch.back()].kind == Stmt::Kind::Return, "early-return");
    }
  }

  void visit(FunctionId id) {
    const FunctionEntry& function = names_.functions[id];
    note(function.kind == FunctionEntry::Kind::Constructor, "constructor");
    note(function.depth >= 3, "deep-nesting");
    note(function.enclosing && function.owner, "function-in-method");
    if (!function.overridden) return;
    const Type& own = typing_.types[typing_.functions[id]];
    const Type& inherited = typing_.typeOf(function.overridden);
    note(own.inner != inherited.inner, "narrower-result");
    note(own.parameters != inherited.parameters, "wider-parameter");
  }

  void visit(VariableId id) {
    const VariableEntry& variable = names_.variables[id];
    const bool isField = variable.kind == VariableEntry::Kind::Field;
    note(typing_.types[typing_.variables[id]].kind == Type::Kind::Function, "function-type");
    note(!isField && !declared_.insert(ast_.variables[id].name.id.index).second, "shadowing");
    if (!isField || !names_.classes[variable.owner].parent) return;
    const auto& inherited = names_.classes[names_.classes[variable.owner].parent].fields;
    note(variable.position < static_cast<int>(inherited.size()) &&
             typing_.variables[inherited[variable.position]] != typing_.variables[id],
         "narrowed-field");
  }

  SourceText source_;
  Ast ast_;
  Names names_;
  Typing typing_;
  Constructs found_;
  std::set<int32_t> declared_;
};

Constructs constructsOfSeeds(GeneratorOptions options, uint64_t seeds) {
  Constructs all;
  for (options.seed = 0; options.seed < seeds; ++options.seed) {
    all.merge(Survey(generateProgram(options), options.language).constructs());
  }
  return all;
}

std::vector<std::string> wordsOf(std::string_view text) {
  std::vector<std::string> words = {""};
  for (const char letter : text) letter == ' ' ? words.emplace_back() : words.back() += letter;
  return words;
}

int64_t lineCount(const std::string& text) {
  return std::count(text.begin(), text.end(), '\n');
}

TEST_CASE("generated programs use every construct of their language") {
  constexpr std::string_view common =
      "int bool name call method-call new not + - * / == <= >= && || variable return "
      "class inheritance deep-inheritance narrower-result";
  constexpr std::string_view exceptInJava = "function wider-parameter shadowing";
  constexpr std::string_view own[] = {
      ("this negate < > if-exp print-exp bare-method-call common-ancestor deep-nesting "
       "function-in-method narrowed-field"),
      ("null negate < > if-exp field assign drop print if else bare-method-call common-ancestor "
       "narrowed-variable"),
      ("null if-exp print-exp bare-method-call common-ancestor deep-nesting function-in-method "
       "narrowed-field function-type function-value indirect-call"),
      ("null this negate < > != % super field new-array index length read assign drop print if "
       "else "
       "while early-return constructor"),
      ("null this negate < > != % super field new-array index assign drop print if else while "
       "early-return bare-method-call"),
  };
  for (const Language language : allLanguages) {
    const Constructs found = constructsOfSeeds({language}, 60);
    std::string wanted = concat(common, " ", own[static_cast<int>(language)]);
    if (language != Language::Appel) wanted += concat(" ", exceptInJava);
    for (const std::string& word : wordsOf(wanted)) {
      INFO("language " << static_cast<int>(language) << " lacks " << word);
      CHECK(found.count(word) == 1);
    }
  }
}

TEST_CASE("each option leaves out its part") {
  const std::pair<bool GeneratorOptions::*, std::string_view> parts[] = {
      {&GeneratorOptions::objects, "class new method-call"},
      {&GeneratorOptions::inheritance, "inheritance"},
      {&GeneratorOptions::higherOrder, "function-type function-value indirect-call"},
      {&GeneratorOptions::commonAncestors, "common-ancestor"},
  };
  for (const Language language : allLanguages) {
    for (const auto& [option, absent] : parts) {
      GeneratorOptions options{language};
      options.*option = false;
      const Constructs found = constructsOfSeeds(options, 15);
      for (const std::string& word : wordsOf(absent)) {
        const bool holdsMain = word == "class" && rulesOf(language).mainIsMember;
        CHECK(found.count(word) == (holdsMain ? 1 : 0));
      }
    }
  }
}

// CI builds this with two compilers, which evaluate arguments in opposite orders. Update the sums
// whenever the generator changes on purpose.
TEST_CASE("a seed gives the same text everywhere") {
  constexpr uint32_t expected[] = {0xf1155d45, 0x879411f3, 0xc079ca0f, 0x16eee131, 0x060e2dfd};
  for (const Language language : allLanguages) {
    uint32_t sum = 0;
    for (uint64_t seed = 0; seed < 50; ++seed) {
      for (const unsigned char byte : generateProgram({language, seed})) sum = sum * 31 + byte;
    }
    CHECK(sum == expected[static_cast<int>(language)]);
    CHECK(generateProgram({language, 1}) != generateProgram({language, (uint64_t{1} << 32) + 1}));
  }
}

TEST_CASE("a program grows with its size") {
  for (const Language language : allLanguages) {
    int64_t smaller = 0;
    for (const int size : {0, 20, 400}) {
      const std::string text = generateProgram({language, 7, size});
      const Survey compiles(text, language);
      CHECK(lineCount(text) > 2 * smaller);
      smaller = lineCount(text);
    }
  }
}

auto containing(const std::string& needle) {
  return [needle](const std::string& text) { return text.find(needle) != std::string::npos; };
}

TEST_CASE("the shrinker keeps only what the failure needs, and tidies it") {
  const struct {
    Language language;
    const char* source;
    const char* needle;
    const char* shrunk;
  } cases[] = {
      {Language::Fool17,
       "/* fool: memory=90 */\nclass A(int x) { int f() x; };\nlet\n  int a = 5; // five\n"
       "  int f(int n, A o) if (n < 0) then { o.f() } else { (n / 7) + a };\nin\n  f(3, new A(a));",
       "/ 7", "/* fool: memory=90 */\n0 / 7;\n"},
      {Language::Fool18,
       "class A (int x = 1) { int f() return x; };\nlet A a = new A(); in a.x = 2;\n"
       "let int b = 4; in\n  if (b > 1) then { b = 3 print(b, 77, b) } else { print(9) };",
       "77", "let int b = 0; in\n  print(77);\n"},
      {Language::Lcmc,
       "let\n  class A(x:int) {}\n  class B extends A(y:bool) {}\n  var a:A = new B(2, true);\n"
       "  var n:int = print(5 * 66);\nin\n  a == null;",
       "66", "66;\n"},
      {Language::MiniJava,
       "int f(int a, int b) {\n  if (a < b) {\n    return a + b % 5;\n  }\n  return a;\n}\n\n"
       "int main() {\n  write(f(2, 3));\n  return 8;\n}",
       "% 5", "int main() {\n  write(0 % 5);\n  return 0;\n}\n"},
      {Language::Lcmc,
       "let\n  class A() {\n    fun m:int(n:int)\n      let\n        fun g:int() n;\n      in\n"
       "        g();\n  }\n  var a:A = new A();\nin\n  print(a.m(2));",
       "g()", "let\n  fun g:int() 0;\nin\n  g();\n"},
  };
  for (const auto& example : cases) {
    CHECK(shrinkProgram(example.source, example.language, containing(example.needle)) ==
          example.shrunk);
  }
}

TEST_CASE("the shrinker asks few questions, each once, and only about programs that compile") {
  for (const Language language : allLanguages) {
    std::set<std::string> asked;
    const std::string source = generateProgram({language, 1});
    const std::string shrunk = shrinkProgram(source, language, [&](const std::string& text) {
      const Survey compiles(text, language);
      CHECK(asked.insert(text).second);
      return containing(").m")(text) || containing("<=")(text);
    });
    CHECK(lineCount(source) > 40);
    const int classAroundMain = rulesOf(language).mainIsMember ? 2 : 0;
    CHECK(lineCount(shrunk) <= 12 + classAroundMain);
    CHECK(asked.size() <= 60);
  }
}

TEST_CASE("the shrinker leaves a program alone if it can do nothing") {
  const std::string broken = "let int a = 1; in b;";
  CHECK(shrinkProgram(broken, Language::Fool17, containing("")) == broken);
  const std::string needed = "let int a = 1; /* kept */ in a;";
  CHECK(shrinkProgram(needed, Language::Fool17, containing("kept")) == needed);
}

}  // namespace
}  // namespace fool
