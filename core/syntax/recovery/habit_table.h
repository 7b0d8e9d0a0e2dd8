#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "syntax/language_set.h"
#include "syntax/token.h"

namespace fool {

struct Habit {
  enum class Cure : uint8_t { None, Remove, Replace };  // of the pattern's first piece

  LanguageSet languages;
  // Pieces of source between spaces, where ID stands for any name and TYPE for any simple type.
  // The parser must have failed at a piece that is marked with ^.
  std::string_view pattern;
  // In these two, $L stands for the language, and $1 to $9 for the pieces as written.
  std::string_view message;
  std::string_view help;
  Cure cure = Cure::None;
  TokenKind replacement = TokenKind::End;
  std::string_view wanted;  // if not empty, what the parser must have been looking for
};

// Patterns that have no other explanation, and those that may.
std::span<const Habit> sureHabits();
std::span<const Habit> likelyHabits();

}  // namespace fool
