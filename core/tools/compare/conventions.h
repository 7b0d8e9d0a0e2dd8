#pragma once

#include <cstdint>

#include "compiler/syntax/ast.h"

namespace fool::comparison {

// A choice that right compilers make in different ways. Each names the less usual way.
enum class Choice : uint8_t {
  // These change what a run does.
  EagerAnd,  // it evaluates its right side in any case
  EagerOr,
  ArgumentsLeftToRight,
  ReceiverFirst,      // before the arguments
  FieldsRightToLeft,  // the arguments of `new`, or the initialisers
  ObjectFirst,        // an object is made before its initialisers run
  ValueFirst,         // in `a.x = value`
  Repeats,            // an operand may be evaluated twice
  // These change how a call's words lie.
  ArgumentsReversed,  // the last one is next to the access link
  ReceiverApart,      // a method gets both an access link and its object
  TwoLinks,           // and so does every function
  // These show only in the code.
  ThenFirst,        // the `then` branch stands before the `else` branch
  NoPlaceholder,    // the top level has no word in the place of a return address
  NarrowFunctions,  // a function takes one word of its frame, not two
  DirectCalls,      // or none
  Hoisted,          // the top level makes room for all its variables, and then stores them
  // And one for each operator, in their order: it evaluates its operands the other way round.
  Flipped,
};

constexpr Choice flipped(Operator op) {
  return static_cast<Choice>(static_cast<int>(Choice::Flipped) + static_cast<int>(op));
}

// The choices that one compiler has made.
class Conventions {
 public:
  constexpr Conventions() = default;
  constexpr Conventions(Choice choice) : bits_(uint64_t{1} << static_cast<int>(choice)) {}

  constexpr bool has(Choice choice) const { return (bits_ & Conventions(choice).bits_) != 0; }
  // With each of the other's choices made the opposite way.
  constexpr Conventions toggled(Conventions other) const {
    other.bits_ ^= bits_;
    return other;
  }
  void add(Choice choice) { bits_ |= Conventions(choice).bits_; }
  bool operator==(const Conventions&) const = default;

 private:
  uint64_t bits_ = 0;
};

}  // namespace fool::comparison
