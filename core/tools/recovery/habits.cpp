#include "tools/recovery/habits.h"

#include <algorithm>
#include <span>
#include <vector>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/source/suggest.h"
#include "compiler/syntax/grammar.h"
#include "tools/recovery/language_set.h"

namespace fool {
namespace {

using namespace in;

struct ForeignWord {
  LanguageSet languages;
  std::string_view word;
  std::string_view advice;
};

// clang-format off
constexpr ForeignWord foreignWords[] = {
    {fool18 | lcmc, "this", "in a method, write `x` for `this.x` and `m()` for `this.m()`"},
    {anyFool, "super", "give the parent a second method with another name, and call that"},
    {fool17, "null", "write a class that stands for nothing, such as `Empty`"},
    {fool18 | lcmc | anyJava, "nil", "write `null`"},
    {fool18 | lcmc | anyJava, "None", "write `null`"},
    {fool17 | anyJava, "self", "write `this`"},
    {fool18 | lcmc, "self", "in a method, write `x` for `self.x` and `m()` for `self.m()`"},
    {allButAppel, "Integer", "write `int`"},
    {fool17 | lcmc, "return", "a function's body is an expression, whose value is the result"},
    {fool17 | lcmc, "void", "every function has a value; write `int` and give 0"},
    {fool17 | lcmc | miniJava, "not", "write `!`"},
    {fool17 | fool18 | anyJava, "var", "write the variable's type, as in `int x = 1`"},
    {miniJava, "let", "write the variable's type, as in `int x = 1`"},
    {anyFool, "boolean", "write `bool`"},
    {miniJava, "boolean", "a condition cannot be stored; write an `int` that is 0 or 1"},
    {miniJava, "bool", "a condition cannot be stored; write an `int` that is 0 or 1"},
    {allButAppel, "String", "there is no text, only integers and objects"},
    {allButAppel, "char", "write `int`"},
    {allButAppel, "long", "write `int`"},
    {allButAppel, "float", "the only numbers are `int`"},
    {allButAppel, "double", "the only numbers are `int`"},
    {appel, "bool", "write `boolean`"},
    {appel, "write", "write `System.out.println(...);`"},
    {appel, "print", "write `System.out.println(...);`"},
    {appel, "println", "write `System.out.println(...);`"},
    {appel, "length", "write `a.length`"},
    {appel, "read", "a program takes no input"},
    {anyFool, "write", "write `print(...)`"},
    {anyFool, "println", "write `print(...)`"},
    {anyFool, "System", "write `print(...)`"},
    {miniJava, "print", "write `write(...);`"},
    {miniJava, "println", "write `write(...);`"},
    {miniJava, "System", "write `write(...);`"},
    {anyFool, "read", "a program takes no input; declare the value with `let`"},
    {miniJava, "break", "put the reason to stop in the loop's condition, or `return`"},
    {miniJava, "continue", "put the rest of the loop's body in an `if`"},
};

constexpr std::string_view noText = "there is no text, only integers, truth values and objects";
constexpr std::string_view noLibrary = "there is no library: write a class or a method for what is needed";

constexpr ForeignWord libraryClasses[] = {
    {appel, "String", noText},
    {appel, "StringBuilder", noText},
    {appel, "Integer", "write `int`"},
    {appel, "Boolean", "write `boolean`"},
    {appel, "Object", "classes have no common root: declare a parent of your own"},
    {appel, "Scanner", "a program takes no input"},
    {appel, "System", "all that there is of it is the statement `System.out.println(...);`"},
    {appel, "Math", noLibrary},
    {appel, "Arrays", noLibrary},
    {appel, "Random", noLibrary},
};
// clang-format on

std::string_view adviceAmong(std::span<const ForeignWord> words, Language language,
                             std::string_view name) {
  for (const ForeignWord& foreign : words) {
    if (foreign.word == name && contains(foreign.languages, language)) return foreign.advice;
  }
  return {};
}

}  // namespace

Advice adviceOnWord(Language language, std::string_view word) {
  const Grammar& grammar = grammarOf(language);
  Advice advice{.libraryHelp = adviceAmong(libraryClasses, language, word)};
  if (const std::string_view cure = adviceAmong(foreignWords, language, word); !cure.empty()) {
    advice.help = concat(grammar.name, " has no `", word, "`: ", cure);
    advice.isForeignWord = advice.isHabit = true;
    return advice;
  }
  std::vector<std::string_view> keywords;
  for (const TokenKind keyword : grammar.keywords.members()) keywords.push_back(spelling(keyword));
  const std::string_view meant = closestName(word, keywords);
  if (!meant.empty()) advice.help = concat("did you mean `", meant, "`?");
  // A keyword with capitals, such as `NULL`.
  advice.isHabit = std::count(keywords.begin(), keywords.end(), inLowerCase(word)) > 0;
  return advice;
}

}  // namespace fool
