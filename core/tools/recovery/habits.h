#pragma once

#include <string>
#include <string_view>

#include "compiler/syntax/language.h"

namespace fool {

// Help for an undeclared name that is a misspelt keyword, or a word of another language such as
// `this` in lcmc. Empty for any other.
std::string adviceOnName(Language language, std::string_view name);

// Whether it is such a word of another language.
bool isForeignWord(Language language, std::string_view name);
// The same, or a keyword with capitals, such as `NULL`: who writes it once writes it everywhere.
bool isHabitualName(Language language, std::string_view name);

// Help for a class of Java's library, in a language that is a subset of Java. Empty for any other.
std::string_view adviceOnLibrary(Language language, std::string_view name);

}  // namespace fool
