#include "compiler/names/member_lookup.h"

#include <string>
#include <utility>
#include <vector>

#include "compiler/names/messages.h"
#include "compiler/source/concat.h"

namespace fool {
namespace {

std::string listOfMembers(const Ast& ast, const std::vector<Identifier>& names,
                          std::string_view kind) {
  constexpr size_t mostShown = 8;
  if (names.empty()) return concat("it has no ", kind, "s");
  std::string text = concat("its ", kind, names.size() == 1 ? " is" : "s are");
  for (size_t i = 0; i < names.size() && i < mostShown; ++i) {
    text += concat(i == 0 ? " " : ", ", quoted(ast, names[i]));
  }
  return names.size() > mostShown ? text + ", ..." : text;
}

}  // namespace

VariableId MemberLookup::field(Identifier name, Problems& problems) const {
  const VariableId found = names_.classes.findField(use_.receiver, name);
  if (!found) {
    reportUnknown(name, /*isCall=*/false, problems);
    return {};
  }
  if (canReach(found)) return found;
  problems.report(
      isPrivate("field", name, ast_.variables[found].name, names_.variables[found].owner));
  return {};
}

FunctionId MemberLookup::method(Identifier name, Problems& problems) const {
  FunctionId found = names_.classes.findMethod(use_.receiver, name);
  if (!found) {
    reportUnknown(name, /*isCall=*/true, problems);
    return {};
  }
  if (!canReach(found)) {
    problems.report(
        isPrivate("method", name, ast_.functions[found].name, names_.functions[found].owner));
  }
  if (const FunctionId visible = visibleAt(name.span.begin, found)) return visible;
  while (names_.functions[found].overridden) found = names_.functions[found].overridden;
  problems.report(usedTooEarly(ast_, name, ast_.functions[found].name,
                               "a method can call only itself and the methods before it"));
  return found;
}

bool MemberLookup::canReach(VariableId field) const {
  if (!rules_.publicFields && !use_.onThis) return false;
  const bool isOpen =
      rules_.fields != FieldStyle::Private && ast_.variables[field].access != Access::Private;
  return isOpen || isOwnClass(names_.variables[field].owner);
}

bool MemberLookup::canReach(FunctionId method) const {
  return ast_.functions[method].access != Access::Private ||
         isOwnClass(names_.functions[method].owner);
}

FunctionId MemberLookup::visibleAt(uint32_t offset, FunctionId method) const {
  while (rules_.methodsInOrder && method && offset < ast_.functions[method].name.span.begin) {
    method = names_.functions[method].overridden;
  }
  return method;
}

Problem MemberLookup::isPrivate(std::string_view kind, Identifier use, Identifier declared,
                                ClassId owner) const {
  return {Code::PrivateField,
          use.span,
          concat(kind, " ", quoted(ast_, use), " is private to ", quoted(ast_, owner)),
          rules_.publicFields ? "remove `private` from its declaration"
                              : concat("give ", quoted(ast_, owner), " a method that returns it"),
          {{declared.span, "declared here"}}};
}

void MemberLookup::reportUnknown(Identifier name, bool isCall, Problems& problems) const {
  const ClassTable& classes = names_.classes;
  const ClassId id = use_.receiver;
  if (!name.id || classes[id].isIncomplete || problems.full()) return;
  const auto has = [&](ClassId owner, bool method) {
    return method ? bool(classes.findMethod(owner, name)) : bool(classes.findField(owner, name));
  };
  std::string help;
  if (has(id, !isCall)) {
    help = concat(quoted(ast_, name), isCall ? " is a field, which cannot be called"
                                             : " is a method: add `(...)` to call it");
  }
  for (const ClassId other : classes.preorder) {
    if (!help.empty() || !classes.inherits(other, id) || !has(other, isCall)) continue;
    help = concat("its subclass ", quoted(ast_, other),
                  " has one, but only the static type of the object counts");
  }
  const std::string_view kind = isCall ? "method" : "field";
  if (help.empty()) {
    const std::vector<Identifier> members = memberNames(ast_, classes[id], isCall);
    help = didYouMean(ast_, name, members);
    if (help.empty()) help = listOfMembers(ast_, members, kind);
  }
  problems.report({Code::UnknownMember,
                   name.span,
                   concat("class ", quoted(ast_, id), " has no ", kind, " ", quoted(ast_, name)),
                   std::move(help),
                   {{ast_.classes[id].name.span, "the class is declared here"}}});
}

}  // namespace fool
