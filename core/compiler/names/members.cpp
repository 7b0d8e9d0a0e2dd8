#include "compiler/names/members.h"

#include <algorithm>
#include <string>
#include <utility>

#include "compiler/source/concat.h"

namespace fool {
namespace {

constexpr std::string_view sharedNamespace = "a field and a method cannot share a name";

}  // namespace

Members::Members(const CheckContext& context, const Hierarchy& hierarchy, TypeSystem& typeSystem)
    : context_(context),
      ast_(context.ast),
      model_(context.model),
      hierarchy_(hierarchy),
      typeSystem_(typeSystem),
      fields_(hierarchy, ast_.names.size()),
      methods_(hierarchy, ast_.names.size()) {
  for (const ClassId id : hierarchy.preorder()) {
    ClassFacts& facts = model_.classes[id];
    if (facts.parent) {
      const ClassFacts& parent = model_.classes[facts.parent];
      facts.fields = parent.fields;
      facts.methods = parent.methods;
      facts.constructor = parent.constructor;
    }
    declareFields(id);
    for (const FunctionId method : ast_.classes[id].methods) declareMethod(id, method);
    declareConstructor(id);
    count_ += static_cast<int64_t>(facts.fields.size() + facts.methods.size());
    if (areTooMany()) {
      context.problems.report(
          {Code::CodeTooLarge, ast_.classes[id].name.span,
           concat("the classes have more than ", maxMembers, " fields and methods in all"),
           "each class repeats all that it inherits, so a long chain of them grows quickly"});
      return;
    }
  }
}

void Members::addFieldNames(ClassId id, std::vector<std::string_view>& names) const {
  for (const VariableId field : model_.classes[id].fields) {
    names.push_back(ast_.text(ast_.variables[field].name));
  }
}

void Members::addMethodNames(ClassId id, std::vector<std::string_view>& names) const {
  for (const FunctionId method : model_.classes[id].methods) {
    names.push_back(ast_.text(ast_.functions[method].name));
  }
}

void Members::declareFields(ClassId id) {
  std::vector<VariableId>& layout = model_.classes[id].fields;
  for (const VariableId field : ast_.classes[id].fields) {
    VariableFacts& facts = model_.variables[field];
    facts = {.kind = VariableFacts::Kind::Field,
             .type = typeSystem_.resolveValueType(ast_.variables[field].type),
             .owner = id};
    if (const VariableId inherited = replacedField(id, field)) {
      checkNarrowing(field, inherited);
      facts.position = model_.variables[inherited].position;
      layout[facts.position] = field;
    } else {
      facts.position = static_cast<int32_t>(layout.size());
      layout.push_back(field);
    }
    fields_.add(id, ast_.variables[field].name, field);
  }
  if (context_.rules.fields == FieldStyle::Repeated) checkRepeatedFields(id);
}

// The inherited field whose place `field` takes, if any.
VariableId Members::replacedField(ClassId id, VariableId field) {
  const Identifier name = ast_.variables[field].name;
  const FunctionId method = findMethod(id, name);
  if (method && context_.rules.oneNamespace) {
    context_.reportDuplicate(name, ast_.functions[method].name, std::string(sharedNamespace));
  }
  const VariableId earlier = findField(id, name);
  if (!earlier) return {};
  const Identifier earlierName = ast_.variables[earlier].name;
  if (model_.variables[earlier].owner == id) {
    context_.reportDuplicate(name, earlierName);
    return {};
  }
  switch (context_.rules.fields) {
    case FieldStyle::Repeated:
    case FieldStyle::Narrowed: return earlier;
    case FieldStyle::Initialized:
      context_.reportDuplicate(name, earlierName,
                               "this field is inherited: a class lists only its new fields");
      break;
    case FieldStyle::Private:
    case FieldStyle::Hiding: break;
  }
  return {};
}

// Fields that can be listed again never change, so a narrower type is safe.
void Members::checkNarrowing(VariableId field, VariableId inherited) {
  const TypeId type = model_.variables[field].type;
  const TypeId inheritedType = model_.variables[inherited].type;
  if (typeSystem_.isSubtype(type, inheritedType)) return;
  context_.problems.report(
      {Code::BadInheritedField,
       ast_.variables[field].span,
       concat("field ", context_.quoted(ast_.variables[field].name), " has type ",
              context_.quoted(type), ", which is not a subtype of the inherited ",
              context_.quoted(inheritedType)),
       "a subclass may keep a field's type or narrow it",
       {{ast_.variables[inherited].span, "the inherited field"}}});
}

void Members::checkRepeatedFields(ClassId id) {
  const Class& syntax = ast_.classes[id];
  for (const VariableId field : syntax.fields) {
    const ClassId held = model_.types[model_.variables[field].type].classId;
    if (!held || held == id || !hierarchy_.inherits(held, id)) continue;
    context_.problems.report(
        {Code::UnbuildableClass, ast_.variables[field].span,
         concat("a field of ", context_.quoted(id), " cannot have the type of its subclass ",
                context_.quoted(held)),
         concat("every ", context_.quoted(held),
                " inherits this field, so the first one could never be built")});
  }

  const ClassId parent = model_.classes[id].parent;
  if (!parent) return;
  const std::vector<VariableId>& inherited = model_.classes[parent].fields;
  for (size_t i = 0; i < inherited.size(); ++i) {
    const Variable& wanted = ast_.variables[inherited[i]];
    // A field that the parent itself left out was reported there.
    if (model_.variables[inherited[i]].owner != parent) return;
    const Identifier listed =
        i < syntax.fields.size() ? ast_.variables[syntax.fields[i]].name : Identifier{};
    if (listed.id == wanted.name.id) continue;
    context_.problems.report(
        {Code::BadInheritedField,
         listed.id ? listed.span : syntax.name.span,
         concat("field ", i + 1, " of ", context_.quoted(id), " must be the inherited ",
                context_.quoted(wanted.name)),
         "a subclass lists all its fields: first its parent's, in the same order, then its own",
         {{wanted.span, "the inherited field"}}});
    return;
  }
}

void Members::declareMethod(ClassId id, FunctionId method) {
  const Identifier name = ast_.functions[method].name;
  FunctionFacts& facts = model_.functions[method];
  facts = {.kind = FunctionFacts::Kind::Method, .owner = id};
  typeSystem_.resolveSignature(method);

  const VariableId field = findField(id, name);
  if (field && context_.rules.oneNamespace) {
    context_.reportDuplicate(name, ast_.variables[field].name, std::string(sharedNamespace));
  }
  std::vector<FunctionId>& table = model_.classes[id].methods;
  const FunctionId earlier = findMethod(id, name);
  const bool isOwn = earlier && model_.functions[earlier].owner == id;
  if (context_.rules.subsetOfJava) checkAgainstObject(method);
  // A private method is not inherited, so it cannot be overridden.
  if (!earlier || (!isOwn && ast_.functions[earlier].access == Access::Private)) {
    facts.slot = static_cast<int32_t>(table.size());
    table.push_back(method);
  } else if (reportOverloading(method, earlier)) {
    return;
  } else if (isOwn) {
    context_.reportDuplicate(name, ast_.functions[earlier].name,
                             "methods cannot be overloaded: give one of them another name");
    model_.functions[earlier].isAmbiguous = true;
    return;
  } else {
    facts.isAmbiguous = !checkOverride(method, earlier);
    facts.overridden = earlier;
    facts.slot = model_.functions[earlier].slot;
    table[facts.slot] = method;
  }
  methods_.add(id, name, method);
}

bool Members::reportOverloading(FunctionId method, FunctionId earlier) {
  if (!context_.rules.exactParameters) return false;
  const std::vector<TypeId>& own = model_.types[model_.functions[method].type].parameters;
  const std::vector<TypeId>& others = model_.types[model_.functions[earlier].type].parameters;
  const auto same = [](TypeId a, TypeId b) {
    return a == b || a == Types::error || b == Types::error;
  };
  if (std::equal(own.begin(), own.end(), others.begin(), others.end(), same)) return false;
  context_.reportOutsideSubset(
      ast_.functions[method].name.span, "overloading is",
      "give this method another name or, to override, the same parameter types");
  model_.functions[earlier].isAmbiguous = true;
  return true;
}

// In Java, every class inherits these, and no method of the subset could override them.
void Members::checkAgainstObject(FunctionId method) {
  const Function& syntax = ast_.functions[method];
  const std::string_view name = ast_.text(syntax.name);
  const TypeId result = model_.types[model_.functions[method].type].inner;
  if (!syntax.parameters.empty() || result == Types::error) return;
  const bool isVisible = syntax.access >= Access::Protected;
  const bool clashes =
      name == "getClass" || name == "notify" || name == "notifyAll" || name == "wait" ||
      name == "toString" ||
      (name == "hashCode" && (syntax.access != Access::Public || result != Types::integer)) ||
      (name == "clone" && (!isVisible || !model_.types[result].isReference())) ||
      (name == "finalize" && (!isVisible || result != Types::nothing));
  if (!clashes) return;
  context_.problems.report(
      {Code::BadOverride, syntax.name.span,
       concat("cannot override `", name, "`, which every class inherits from Java's `Object`"),
       "give this method another name"});
}

// Code written for the parent may call the override, so it must accept and promise no less.
bool Members::checkOverride(FunctionId method, FunctionId inherited) {
  const Function& syntax = ast_.functions[method];
  const Type& own = model_.types[model_.functions[method].type];
  const Type& parents = model_.types[model_.functions[inherited].type];
  bool fits = true;
  const auto report = [&](Span span, const std::string& fault, std::string rule) {
    fits = false;
    context_.problems.report({Code::BadOverride,
                              span,
                              concat("cannot override ", context_.quoted(syntax.name), ": ", fault),
                              std::move(rule),
                              {{ast_.functions[inherited].name.span, "the overridden method"}}});
  };

  if (own.parameters.size() != parents.parameters.size()) {
    report(syntax.name.span,
           concat("it takes ", counted(own.parameters.size(), "parameter"), " instead of ",
                  parents.parameters.size()),
           "an override keeps the number of parameters, and there is no overloading");
    return false;
  }
  if (syntax.access < ast_.functions[inherited].access) {
    report(syntax.name.span, "it is less visible",
           "give it the modifier of the overridden method, or `public`");
  }
  if (!typeSystem_.isSubtype(own.inner, parents.inner)) {
    report(ast_.typeNames[syntax.result].span,
           concat("its result ", context_.quoted(own.inner), " is not a subtype of ",
                  context_.quoted(parents.inner)),
           "an override may narrow the result, but not widen it (covariance)");
  }
  for (size_t i = 0; i < own.parameters.size(); ++i) {
    if (typeSystem_.isSubtype(parents.parameters[i], own.parameters[i])) continue;
    const Variable& parameter = ast_.variables[syntax.parameters[i]];
    report(parameter.span,
           concat("parameter ", i + 1, ", ", context_.quoted(parameter.name), ", has type ",
                  context_.quoted(own.parameters[i]), ", which is not a supertype of ",
                  context_.quoted(parents.parameters[i])),
           "an override may widen a parameter, but not narrow it (contravariance)");
  }
  return fits;
}

void Members::declareConstructor(ClassId id) {
  const Class& syntax = ast_.classes[id];
  FunctionId& constructor = model_.classes[id].constructor;
  const Identifier name =
      syntax.constructor ? ast_.functions[syntax.constructor].name : Identifier{};
  if (syntax.constructor && name.id == syntax.name.id) {
    constructor = syntax.constructor;
    model_.functions[constructor] = {.kind = FunctionFacts::Kind::Constructor, .owner = id};
    typeSystem_.resolveSignature(constructor);
  } else if (syntax.constructor) {
    // It may be a method that lacks its result type, so calls of it are not errors too.
    declareMethod(id, syntax.constructor);
    context_.problems.report(
        {Code::BadConstructor, name.span,
         concat("a constructor of ", context_.quoted(id), " cannot be named ",
                context_.quoted(name)),
         "a constructor has its class's name; a method has its result type before its name"});
  } else if (context_.rules.fields == FieldStyle::Private && constructor &&
             !ast_.functions[constructor].parameters.empty() &&
             model_.functions[constructor].owner == model_.classes[id].parent) {
    context_.problems.report(
        {Code::BadConstructor,
         syntax.name.span,
         concat(context_.quoted(id), " needs a constructor, because its parent's takes arguments"),
         concat("add `", ast_.text(syntax.name), "() { super(...); }`"),
         {{ast_.functions[constructor].name.span, "the parent's constructor"}}});
  }
}

}  // namespace fool
