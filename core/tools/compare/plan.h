#pragma once

#include <cstdint>
#include <vector>

#include "tools/compare/conventions.h"
#include "tools/compare/source_index.h"

namespace fool::comparison {

// One thing that a body does. `result`, `a` and `b` are slots of its frame.
struct Action {
  enum class Kind : uint8_t {
    Constant,    // result = number
    Null,        //
    This,        //
    Load,        // result = slot `number` of the frame `hops` up the static chain
    OwnField,    // result = field `number` of `this`
    Field,       // result = field `number` of a
    Function,    // result = function `number`, declared `hops` up
    Operate,     // result = a op b, or op a
    Move,        // result = a
    Jump,        // to action `number`
    JumpIf,      // if a is b, which is 0 or 1
    Call,        // of function `number`, declared `hops` up
    CallValue,   // of the function in slot `number`, `hops` up
    CallMethod,  // of entry `number`, on a, or on `this` if a is negative
    New,         // of class `number`, from the arguments or with its fields 0 and null
    Initialize,  // runs body `number` on a, or on `this`
    Finish,      // the object a has been initialised
    Declare,     // result = a, for the variable `number`
    Store,       // like Load, of a
    StoreField,  // field `number` of b, or of `this`, = a
    Print,       // result = a
    Return,      // a, or nothing
    // These do nothing, but a compiler has code for them.
    Operand,          // what a unary operator pushes first
    DeclareFunction,  // function `number`
    Reserve,          // room for the variable `number`
  };

  Kind kind = Kind::Constant;
  Operator op = Operator::Add;
  int32_t result = -1;
  int32_t a = -1;
  int32_t b = -1;
  int32_t number = 0;
  int32_t hops = 0;
  ExprId expr;  // that it belongs to; for a statement, its value or its target
  Span span;
};

using Plan = std::vector<Action>;

// A body's actions, in the order in which a compiler with these conventions would write them.
Plan planOf(const SourceIndex& sourceIndex, BodyId body, Conventions conventions);

}  // namespace fool::comparison
