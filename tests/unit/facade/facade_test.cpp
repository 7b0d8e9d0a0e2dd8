#include <string>
#include <vector>

#include "fool/fool.h"
#include "support/catch.h"

namespace fool {
namespace {

using Output = std::vector<int32_t>;

std::string detected(const std::string& source, const CompileOptions& options = {}) {
  return std::string(Program(source, options).language());
}

std::string codesOf(const Program& program) {
  std::string codes;
  for (const Diagnostic& diagnostic : program.diagnostics()) codes += diagnostic.code + " ";
  return codes;
}

constexpr const char* echoTwice = "int main() { write(read()); write(read()); return 7; }";

}  // namespace

TEST_CASE("the language is the first that compiles") {
  CHECK(detected("print(1);") == "lcmc");
  CHECK(detected("print(1 < 2);") == "fool17");
  CHECK(detected("let int x = 1; in print(x);") == "fool17");
  CHECK(detected("let int x = true; in print(x);") == "fool18");
  CHECK(detected("int main() { return 0; }") == "minijava");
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
  CHECK_FALSE(Program("/* nothing yet */").ok());
  const Program program("class A; let A a = 1; in a;");
  REQUIRE(codesOf(program) == "type-mismatch ");
  CHECK(program.diagnostics()[0].help.find("read as fool17") != std::string::npos);
}

TEST_CASE("bad settings and oversized sources are refused") {
  CHECK(codesOf(Program("print(1);", {.language = "cobol"})) == "bad-setting ");
  CHECK(codesOf(Program("/* fool: memory=0 */ print(1);")) == "bad-setting ");
  CHECK(codesOf(Program(std::string(maxSourceBytes + 1, ' '))) == "source-too-large ");
}

TEST_CASE("a type error is reported beside an independent syntax error") {
  const Program program("int f() { return 1 }\nint main() { return true; }",
                        {.language = "minijava"});
  REQUIRE(program.diagnostics().size() == 2);
  CHECK(program.diagnostics()[0].stage == "syntax");
  CHECK(program.diagnostics()[1].code == "type-mismatch");
}

TEST_CASE("a run waits for input, and can be taken in slices") {
  Run sliced(Program(echoTwice), {.input = {4}, .moreInput = true});
  CHECK(sliced.advance(1) == Run::State::Running);
  CHECK(sliced.advance(1000) == Run::State::WaitingForInput);
  CHECK(sliced.takeOutput(true) == Output{4});
  sliced.addInput(5);
  CHECK(sliced.advance(1000) == Run::State::Finished);
  CHECK(sliced.takeOutput(true) == Output{5});
  CHECK(sliced.result().toJson() == run(Program(echoTwice), {.input = {4, 5}}).toJson());
  CHECK(sliced.result().result == 7);
}

TEST_CASE("the step limit is exact on both engines") {
  const Program program(echoTwice);
  const int64_t needed = run(program, {.input = {1, 2}}).steps;
  for (const Engine engine : {Engine::Fast, Engine::Step}) {
    CHECK(run(program, {.maxSteps = needed, .engine = engine, .input = {1, 2}}).status ==
          Status::Ok);
    const Result cut = run(program, {.maxSteps = needed - 1, .engine = engine, .input = {1, 2}});
    CHECK(cut.status == Status::Limit);
    CHECK(cut.steps == needed - 1);
    CHECK_FALSE(cut.result);
  }
}

TEST_CASE("output held in memory is capped") {
  const Result result = run(Program("push 1 again: print print print print b again"));
  CHECK(result.status == Status::Limit);
  CHECK(result.output.size() == maxHeldOutput);
  CHECK(result.diagnostics.back().code == "output-limit");
}

TEST_CASE("built assembly keeps the memory of its source") {
  const Program source(
      "let int f(int n) if n == 0 then {0} else {1 + f(n - 1)}; in print(f(9000));");
  CHECK(run(Program(source.assembly())).output == Output{9000});
}

}  // namespace fool
