#include "compiler/names/messages.h"

#include <utility>

#include "compiler/source/concat.h"
#include "compiler/source/suggest.h"
#include "compiler/syntax/grammar.h"

namespace fool {

std::string quoted(const Ast& ast, Identifier name) {
  return concat("`", ast.text(name), "`");
}

std::string quoted(const Ast& ast, ClassId id) {
  return quoted(ast, ast.classes[id].name);
}

std::string didYouMean(const Ast& ast, Identifier written,
                       const std::vector<Identifier>& candidates) {
  std::vector<std::string_view> spellings;
  spellings.reserve(candidates.size());
  for (const Identifier candidate : candidates) spellings.push_back(ast.text(candidate));
  const std::string_view closest = closestName(ast.text(written), spellings);
  return closest.empty() ? "" : concat("did you mean `", closest, "`?");
}

std::vector<Identifier> memberNames(const Ast& ast, const ClassEntry& entry, bool ofMethods) {
  std::vector<Identifier> names;
  if (ofMethods) {
    for (const FunctionId method : entry.methods) names.push_back(ast.functions[method].name);
  } else {
    for (const VariableId field : entry.fields) names.push_back(ast.variables[field].name);
  }
  return names;
}

std::string howToWriteMain(const Rules& rules) {
  return concat("a program starts at ",
                rules.mainIsMember
                    ? "`public static void main(String[] args) { ... }` in one of its classes"
                    : "`int main() { ... }`, outside every class");
}

Problem declaredTwice(const Ast& ast, Identifier again, Identifier first, std::string_view help) {
  if (standsBefore(again, first)) std::swap(again, first);
  return {Code::DuplicateName,
          again.span,
          concat(quoted(ast, again), " is declared twice"),
          std::string(help),
          {{first.span, "first declared here"}}};
}

Problem usedTooEarly(const Ast& ast, Identifier use, Identifier declaration,
                     std::string_view help) {
  return {Code::UsedBeforeDeclaration,
          use.span,
          concat(quoted(ast, use), " is used before its declaration"),
          std::string(help),
          {{declaration.span, "declared here"}}};
}

Problem notInSubset(Span span, std::string_view subject, std::string_view help) {
  return {Code::OutsideSubset, span, concat(subject, outsideSubset), std::string(help)};
}

}  // namespace fool
