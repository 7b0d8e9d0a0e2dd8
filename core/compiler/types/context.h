#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "compiler/rules.h"
#include "compiler/source/diagnostic.h"
#include "compiler/syntax/ast.h"
#include "compiler/types/model.h"

namespace fool {

// What every part of the checker reads and writes.
struct CheckContext {
  const Ast& ast;
  const Rules& rules;
  Problems& problems;
  Model& model;

  // For messages, between backquotes.
  std::string quoted(Identifier name) const;
  std::string quoted(TypeId type) const;
  std::string quoted(ClassId id) const { return quoted(ast.classes[id].name); }

  // "did you mean `x`?", or nothing.
  std::string suggestion(Identifier written, const std::vector<std::string_view>& candidates) const;

  // For a name that is not declared: it may also be a keyword, misspelt or of another language.
  std::string adviceOn(Identifier written, const std::vector<std::string_view>& candidates) const;

  void reportDuplicate(Identifier again, Identifier first, std::string help = {}) const;
  // For what Java has and this language lacks. `subject` ends with "is" or "are".
  void reportOutsideSubset(Span span, std::string_view subject, std::string_view help) const;
  // The same for an undeclared name, if it is a class of Java's library.
  bool reportLibraryClass(Identifier name) const;
  void reportTooEarly(Identifier use, Identifier declaration, std::string help) const;
};

inline bool standsBefore(Identifier first, Identifier second) {
  return first.span.begin < second.span.begin;
}

}  // namespace fool
