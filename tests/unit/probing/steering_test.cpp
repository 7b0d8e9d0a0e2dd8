#include "fool/fool.h"
#include "fool/internal/probing.h"
#include "support/catch.h"

using namespace fool::probing;

namespace {

std::vector<int32_t> outputOf(const std::string& source) {
  return fool::run(fool::Program(source, {.language = "lcmc"})).output;
}

}  // namespace

TEST_CASE("an operator is written in another way where there is one") {
  const std::string source =
      "let var a:bool = print(!(9 - 2 <= 3 || true && false)); in print(9 - 2);";
  for (const Trait trait : {Trait::Subtract, Trait::LessEqual, Trait::And, Trait::Or, Trait::Not}) {
    const std::optional<std::string> steered = steerRound(source, {only(trait)});
    REQUIRE(steered);
    CHECK_FALSE(hasAll(traitsOf(*steered), only(trait)));
    CHECK(outputOf(*steered) == outputOf(source));
  }
}

TEST_CASE("a combination of traits is broken up, and its parts stay") {
  const Traits both = only(Trait::Add) | only(Trait::Multiply);
  CHECK(steerRound("print(2 * 3);", {both}) == "print(2 * 3);");
  CHECK(traitsOf(*steerRound("print(1 + 2 * 3);", {both})) ==
        (only(Trait::Print) | only(Trait::Add)));
}

TEST_CASE("a declaration goes after its uses") {
  const std::optional<std::string> steered =
      steerRound("let fun f:int() let fun g:int() 7; in g() + 1; in print(f());",
                 {only(Trait::NestedFunction)});
  REQUIRE(steered);
  CHECK(outputOf(*steered) == std::vector{4});
}

TEST_CASE("random programs can be steered round what students get wrong") {
  for (const Trait trait : {Trait::Add, Trait::SiblingCall, Trait::NestedNew, Trait::ShortCircuit,
                            Trait::OperandOrder, Trait::Override, Trait::SubtypeInOwnClass}) {
    int steerable = 0;
    for (uint64_t seed = 0; seed < 5; ++seed) {
      const auto steered = steerRound(fool::generate({"lcmc", seed, 10}), {only(trait)});
      if (!steered) continue;
      ++steerable;
      CHECK(traitsOf(*steered).any());
      CHECK_FALSE(hasAll(traitsOf(*steered), only(trait)));
    }
    INFO(rowOf(trait).phrase);
    CHECK(steerable >= 4);
  }
}

TEST_CASE("what prints or allocates is seen through calls") {
  const std::string classes = "let class A() {} class B(a:A) {} ";
  CHECK(hasAll(traitsOf(classes + "fun f:A() new A(); fun g:A() f(); in new B(g());"),
               only(Trait::NestedNew)));
  CHECK_FALSE(hasAll(traitsOf(classes + "fun g:A() null; in new B(g());"), only(Trait::NestedNew)));
  CHECK(hasAll(traitsOf("let fun f:int() print(1); in f() + f();"), only(Trait::OperandOrder)));
  CHECK_FALSE(
      hasAll(traitsOf("let fun f:int() 1; in print(f()) + f();"), only(Trait::OperandOrder)));
}
