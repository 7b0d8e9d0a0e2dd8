#pragma once

// A hook for better messages. People write words of other languages, such as `this` in lcmc or
// `None` in Java. The compiler only knows that such a word is not declared. A tool that knows those
// languages (tools/recovery/habits.h) can say what to write instead.

#include <string>
#include <string_view>

#include "compiler/syntax/language.h"

namespace fool {

// All is empty or false for a word that the tool does not know.
struct Advice {
  std::string help;
  bool isForeignWord = false;
  bool isHabit = false;          // who writes it once writes it everywhere
  std::string_view libraryHelp;  // for a class of Java's library
};

using Adviser = Advice (*)(Language language, std::string_view word);

inline Advice noAdvice(Language /*language*/, std::string_view /*word*/) {
  return {};
}

}  // namespace fool
