// An object of a subclass may be used wherever its parent's class is wanted. That is safe only if
// each member that it replaces still does what code written for the parent expects.

#include <string>
#include <utility>

#include "compiler/names/messages.h"
#include "compiler/source/concat.h"
#include "compiler/types/context.h"

namespace fool::checker {
namespace {

// An override must accept no less than the method that it replaces, and promise no less.
void checkOverride(Context& c, FunctionId method, FunctionId inherited) {
  const Function& declaration = c.ast.functions[method];
  const Type& own = c.typing.typeOf(method);
  const Type& parents = c.typing.typeOf(inherited);
  const auto report = [&](Span span, const std::string& fault, std::string rule) {
    c.badOverrides.insert(method);
    c.problems.report({Code::BadOverride,
                       span,
                       concat("cannot override ", quoted(c.ast, declaration.name), ": ", fault),
                       std::move(rule),
                       {{c.ast.functions[inherited].name.span, "the overridden method"}}});
  };

  if (own.parameters.size() != parents.parameters.size()) {
    return report(declaration.name.span,
                  concat("it takes ", counted(own.parameters.size(), "parameter"), " instead of ",
                         parents.parameters.size()),
                  "an override keeps the number of parameters, and there is no overloading");
  }
  if (declaration.access < c.ast.functions[inherited].access) {
    report(declaration.name.span, "it is less visible",
           "give it the modifier of the overridden method, or `public`");
  }
  if (!c.subtyping.isSubtype(own.inner, parents.inner)) {
    report(c.ast.typeNames[declaration.result].span,
           concat("its result ", c.quoted(own.inner), " is not a subtype of ",
                  c.quoted(parents.inner)),
           "an override may narrow the result, but not widen it (covariance)");
  }
  for (size_t i = 0; i < own.parameters.size(); ++i) {
    if (c.subtyping.isSubtype(parents.parameters[i], own.parameters[i])) continue;
    const Variable& parameter = c.ast.variables[declaration.parameters[i]];
    report(parameter.span,
           concat("parameter ", i + 1, ", ", quoted(c.ast, parameter.name), ", has type ",
                  c.quoted(own.parameters[i]), ", which is not a supertype of ",
                  c.quoted(parents.parameters[i])),
           "an override may widen a parameter, but not narrow it (contravariance)");
  }
}

// In Java, every class inherits these, and no method of the subset could override them.
void checkAgainstObject(Context& c, FunctionId method) {
  const Function& declaration = c.ast.functions[method];
  const std::string_view name = c.ast.text(declaration.name);
  const TypeId result = c.typing.resultOf(method);
  if (!declaration.parameters.empty() || result == Types::error) return;
  const bool isVisible = declaration.access >= Access::Protected;
  const bool clashes =
      name == "getClass" || name == "notify" || name == "notifyAll" || name == "wait" ||
      name == "toString" ||
      (name == "hashCode" && (declaration.access != Access::Public || result != Types::integer)) ||
      (name == "clone" && (!isVisible || !c.typing.types[result].isReference())) ||
      (name == "finalize" && (!isVisible || result != Types::nothing));
  if (!clashes) return;
  c.problems.report(
      {Code::BadOverride, declaration.name.span,
       concat("cannot override `", name, "`, which every class inherits from Java's `Object`"),
       "give this method another name"});
}

// Fields that can be listed again never change, so a narrower type is safe.
void checkReplacedField(Context& c, VariableId field) {
  const VariableEntry& entry = c.names.variables[field];
  const ClassId parent = c.names.classes[entry.owner].parent;
  if (!parent || entry.position >= std::ssize(c.names.classes[parent].fields)) return;
  const VariableId inherited = c.names.classes[parent].fields[entry.position];
  const TypeId type = c.typing.variables[field];
  if (c.subtyping.isSubtype(type, c.typing.variables[inherited])) return;
  c.problems.report({Code::BadInheritedField,
                     c.ast.variables[field].span,
                     concat("field ", quoted(c.ast, c.ast.variables[field].name), " has type ",
                            c.quoted(type), ", which is not a subtype of the inherited ",
                            c.quoted(c.typing.variables[inherited])),
                     "a subclass may keep a field's type or narrow it",
                     {{c.ast.variables[inherited].span, "the inherited field"}}});
}

// Without `null`, `new` needs a finished object for each such field.
void checkBuildable(Context& c, VariableId field) {
  const ClassId owner = c.names.variables[field].owner;
  const ClassId held = c.typing.typeOf(field).classId;
  if (!held || held == owner || !c.names.classes.inherits(held, owner)) return;
  c.problems.report({Code::UnbuildableClass, c.ast.variables[field].span,
                     concat("a field of ", quoted(c.ast, owner),
                            " cannot have the type of its subclass ", quoted(c.ast, held)),
                     concat("every ", quoted(c.ast, held),
                            " inherits this field, so the first one could never be built")});
}

}  // namespace

void checkInheritance(Context& c) {
  for (const Class& declaration : c.ast.classes) {
    for (const VariableId field : declaration.fields) {
      checkReplacedField(c, field);
      if (c.rules.fields == FieldStyle::Repeated) checkBuildable(c, field);
    }
  }
  for (const FunctionId id : c.ast.functions.keys()) {
    const FunctionEntry& entry = c.names.functions[id];
    if (entry.kind != FunctionEntry::Kind::Method) continue;
    if (c.rules.subsetOfJava) checkAgainstObject(c, id);
    if (entry.overridden) checkOverride(c, id, entry.overridden);
  }
}

}  // namespace fool::checker
