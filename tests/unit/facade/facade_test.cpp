#include <string>
#include <vector>

#include "fool/fool.h"
#include "support/catch.h"

namespace fool {
namespace {

using Output = std::vector<int32_t>;

std::string codesOf(const Program& program) {
  std::string codes;
  for (const Diagnostic& diagnostic : program.diagnostics()) codes += diagnostic.code + " ";
  return codes;
}

constexpr const char* echoTwice = "int main() { write(read()); write(read()); return 7; }";

}  // namespace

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

TEST_CASE("the summary has the result of `main`, or of a program that prints nothing") {
  CHECK(run(Program("2 + 3;")).summary(false) == "result: 5\n");
  CHECK(run(Program("print(2 + 3);")).summary(false).empty());
  CHECK(run(Program("1 / 0;")).summary(false).empty());
  CHECK(run(Program("int main() { write(1); return 4; }")).summary(false) == "main returned 4\n");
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
