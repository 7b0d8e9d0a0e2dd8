#include "compiler/types/context.h"

#include <utility>

#include "compiler/source/concat.h"
#include "compiler/source/suggest.h"
#include "compiler/syntax/grammar.h"
#include "tools/recovery/habits.h"

namespace fool {

std::string CheckContext::quoted(Identifier name) const {
  return concat("`", ast.text(name), "`");
}

std::string CheckContext::quoted(TypeId type) const {
  return concat("`", model.types.name(type, ast), "`");
}

std::string CheckContext::suggestion(Identifier written,
                                     const std::vector<std::string_view>& candidates) const {
  const std::string_view closest = closestName(ast.text(written), candidates);
  return closest.empty() ? "" : concat("did you mean `", closest, "`?");
}

std::string CheckContext::adviceOn(Identifier written,
                                   const std::vector<std::string_view>& candidates) const {
  const bool isForeign = isForeignWord(rules.language, ast.text(written));
  const std::string closest = isForeign ? "" : suggestion(written, candidates);
  return closest.empty() ? adviceOnName(rules.language, ast.text(written)) : closest;
}

void CheckContext::reportDuplicate(Identifier again, Identifier first, std::string help) const {
  if (standsBefore(again, first)) std::swap(again, first);
  problems.report({Code::DuplicateName,
                   again.span,
                   concat(quoted(again), " is declared twice"),
                   help.empty() ? "give one of them another name" : std::move(help),
                   {{first.span, "first declared here"}}});
}

void CheckContext::reportOutsideSubset(Span span, std::string_view subject,
                                       std::string_view help) const {
  problems.report({Code::OutsideSubset, span, concat(subject, outsideSubset), std::string(help)});
}

bool CheckContext::reportLibraryClass(Identifier name) const {
  const std::string_view advice = adviceOnLibrary(rules.language, ast.text(name));
  if (!advice.empty()) reportOutsideSubset(name.span, quoted(name) + " is", advice);
  return !advice.empty();
}

void CheckContext::reportTooEarly(Identifier use, Identifier declaration, std::string help) const {
  problems.report({Code::UsedBeforeDeclaration,
                   use.span,
                   concat(quoted(use), " is used before its declaration"),
                   std::move(help),
                   {{declaration.span, "declared here"}}});
}

}  // namespace fool
