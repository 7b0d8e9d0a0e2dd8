#pragma once

#include <cstdint>
#include <vector>

#include "machine/image.h"
#include "tools/sanitizer/code_map.h"

namespace fool::comparison {

inline constexpr Word nowhere = -1;

// An instruction that does something which the source asks for. The others only work out addresses
// and move words about.
struct Landmark {
  enum class Kind : uint8_t {
    Constant,
    Load,
    Store,
    Arithmetic,
    Test,
    Jump,
    Call,
    Print,
    Label,  // pushed, to be kept in a frame or a table
    Lay,    // a store at `hp`
    New,
  };

  Kind kind = Kind::Constant;
  Op op = Op::Push;
  Word at = 0;
  // A constant's value, the count that `new` takes, or the offset that is loaded or stored at or
  // that a callee is read from.
  Word number = 0;
  int32_t hops = -1;  // how many links lead from `fp` to the base of the offset, if it starts there
  Word offsetAt = nowhere;    // the `push` of that number
  Word operatorAt = nowhere;  // the `add`
  Word baseAt = nowhere;      // the instruction that gave the base
  bool isGarbled = false;     // the offset is neither added nor subtracted
  bool isTested = false;      // a constant that a branch takes
};

// The top level's code, or a function's.
struct Routine {
  Word entry = 0;
  std::vector<Word> instructions;
  std::vector<Landmark> landmarks;
};

// What can be read from assembly without its source.
struct Reading {
  Reading(const Image& image, const sanitizer::CodeMap& code);

  std::vector<Routine> routines;   // by entry; the top level is the first
  std::vector<int32_t> routineAt;  // for each instruction
  std::vector<Word> userOf;        // the instruction that takes its value, if that is plain to see
  bool laysObjects = true;         // with `lhp` and `sw`, and not with `new`
};

}  // namespace fool::comparison
