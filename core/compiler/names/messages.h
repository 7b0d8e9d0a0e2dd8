#pragma once

// Errors about names, and pieces of them, that are needed in several places.

#include <string>
#include <string_view>
#include <vector>

#include "compiler/names/names.h"

namespace fool {

// Between backquotes.
std::string quoted(const Ast& ast, Identifier name);
std::string quoted(const Ast& ast, ClassId id);

// "did you mean `x`?", or nothing.
std::string didYouMean(const Ast& ast, Identifier written,
                       const std::vector<Identifier>& candidates);
// Of all the methods of a class, or of all its fields.
std::vector<Identifier> memberNames(const Ast& ast, const ClassEntry& entry, bool ofMethods);
std::string howToWriteMain(const Rules& rules);

Problem declaredTwice(const Ast& ast, Identifier again, Identifier first,
                      std::string_view help = "give one of them another name");
Problem usedTooEarly(const Ast& ast, Identifier use, Identifier declaration, std::string_view help);
// For what Java has and this language lacks. `subject` ends with "is" or "are".
Problem notInSubset(Span span, std::string_view subject, std::string_view help);

}  // namespace fool
