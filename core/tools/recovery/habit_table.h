#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

#include "compiler/syntax/token.h"
#include "tools/recovery/language_set.h"

namespace fool {

struct Habit {
  // What gives way to `replacement`, which may be empty.
  enum class Cure : uint8_t {
    None,
    Sure,      // the pattern's first piece, and the program is as its author meant it
    Guess,     // the same, though something else may be meant
    GuessAll,  // all its pieces, whatever the program then means
  };

  LanguageSet languages;
  // Pieces of source between spaces, where ID stands for any name, TYPE for any simple type, Type
  // for one that cannot pass for a variable, RESERVED for any such word, and (...) for a list.
  // The parser must have failed at a piece that is marked with ^. What stands before one that is
  // marked with @ is only context: the habit starts there.
  std::string_view pattern;
  // In these two, $L stands for the language, $O for outsideSubset, and $1 to $9 for the pieces as
  // written.
  std::string_view message;
  std::string_view help;
  Cure cure = Cure::None;
  std::array<TokenKind, 3> replacement{};  // up to the first End
  std::string_view wanted;  // if not empty, what the parser must have been looking for
};

// Patterns that have no other explanation, and those that may.
std::span<const Habit> sureHabits();
std::span<const Habit> likelyHabits();

}  // namespace fool
