#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/syntax/language.h"

namespace fool::generation {

// What each grammar has, and how it spells it. What a program means is in compiler/rules.h.
struct SurfaceSyntax {
  bool statements = false;  // otherwise a body is one expression, and `print` has a value
  bool blocks = false;      // with locals, loops and early returns; otherwise `let` and `if-then`
  bool arrays = false;
  bool input = false;
  bool boolValues = false;  // a condition can be stored, passed and printed
  bool unaryMinus = false;  // otherwise only a literal can be negative
  bool namesThis = false;
  bool namesSuper = false;
  bool anyReceiver = false;  // otherwise only a name can stand before a `.`
  bool classesInLet = false;
  size_t longestText = SIZE_MAX;  // of a program up to the default size
  std::span<const std::string_view> divisions;
  std::span<const std::string_view> comparisons;
  std::span<const std::string_view> equalities;

  // Patterns for fill().
  std::string_view length = "length($0)";
  std::string_view negation = "!$0";
  std::string_view print = "print($0)";
  std::string_view typedName = "$0 $1";
  std::string_view variable = "$0 = $1;";
  std::string_view function = "$0 $1($2)\n  $3;";
  std::string_view result = "$0";
  std::string_view statement = "$0";
  std::string_view branch = "if ($0) then {\n  $1\n}";
  std::string_view parent = " extends $0";
  std::string_view noFields;
  std::string_view oneClass = "class $0 {\n  $1\n}";
  std::string_view allClasses = "$0";
  std::string_view mainClass;  // holds the functions, where there are no global ones
  std::string_view smallProgram = "let\n  $0;\nin\n  print($1);";  // for the shrinker
};

const SurfaceSyntax& syntaxOf(Language language);

using Lines = std::vector<std::string>;

// Puts the parts in place of $0, $1, ..., indenting their later lines like the line they go in.
std::string fill(std::string_view pattern, std::initializer_list<std::string_view> parts);
// Leaves out the empty parts.
std::string join(const Lines& parts, std::string_view separator);

}  // namespace fool::generation
