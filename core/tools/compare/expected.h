#pragma once

#include <cstdint>
#include <vector>

#include "tools/compare/landmarks.h"
#include "tools/compare/plan.h"

namespace fool::comparison {

// Where a compiler with these conventions keeps things.
struct AssumedLayout : Layout {
  AssumedLayout() = default;
  AssumedLayout(const SourceIndex& sourceIndex, Conventions chosen, bool laysObjects);

  Conventions chosen;
};

// A landmark that the code for an action has, or may have.
struct Expected {
  enum class Role : uint8_t {
    Value,   // it leaves the value of `expr`
    Action,  // it does the rest of what the source asks for: a comparison's test, a store, a print
    Truth,   // it may leave a condition's value, as 0 or 1
    Idiom,   // some compilers have it, and others not
  };

  Landmark::Kind kind = Landmark::Kind::Constant;
  Role role = Role::Idiom;
  Op op = Op::Halt;  // Halt for any
  Word number = 0;
  int32_t hops = -1;  // if negative, any
  ExprId expr;
  Span span;
  VariableId variable;  // that it reads or writes
  FunctionId function;  // that it reads or declares

  bool isRequired() const { return role <= Role::Action; }
};

std::vector<Expected> expectedIn(const SourceIndex& sourceIndex, BodyId body,
                                 const AssumedLayout& layout);

}  // namespace fool::comparison
