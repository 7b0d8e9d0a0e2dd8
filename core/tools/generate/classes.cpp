// Each class uses only itself and those before it. Where a language allows any order, the text is
// shuffled afterwards.

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "tools/generate/program_generator.h"

namespace fool::generation {
namespace {

using Kind = Type::Kind;
using Role = Symbol::Role;

constexpr int maxAncestors = 6;
constexpr size_t maxFields = 5;

}  // namespace

std::string ProgramGenerator::allClasses(int count) {
  Lines texts;
  while (count-- > 0) texts.push_back(oneClass());
  if (texts.empty()) return "";
  if (!rules_.parentsInOrder && random_.percent(30)) random_.shuffle(texts);
  return fill(syntax_.allClasses, {join(texts, "\n\n")});
}

int ProgramGenerator::anyParent() {
  const std::vector<int> candidates = scope_.buildable(noClass);
  if (!options_.inheritance || candidates.empty() || random_.percent(25)) return noClass;
  const int parent = random_.percent(50) ? candidates.back() : random_.pick(candidates);
  return scope_.classes[parent].ancestors < maxAncestors ? parent : noClass;
}

std::string ProgramGenerator::oneClass() {
  const int index = static_cast<int>(scope_.classes.size());
  const int parent = anyParent();
  scope_.classes.push_back(parent == noClass ? Class{.root = index} : scope_.classes[parent]);
  Class& self = scope_.classes.back();
  self.name = concat("C", index + 1);
  self.parent = parent;
  self.ancestors += parent == noClass ? 0 : 1;
  const int inheritedCost = std::exchange(self.cost, 0);

  const GeneratorScope::Scope outer = scope_.enter();
  // Too little for a call: a method could see fields that are not set yet.
  body_ = {.budget = cheapestCall - 1};
  std::string head = self.name;
  if (parent != noClass) head += fill(syntax_.parent, {scope_.classes[parent].name});
  std::string members;
  switch (rules_.fields) {
    case FieldStyle::Repeated:
    case FieldStyle::Narrowed: head += fieldsFromArguments(self); break;
    case FieldStyle::Initialized: head += fieldsWithInitializers(self); break;
    case FieldStyle::Private: members = fieldsWithConstructor(self); break;
    case FieldStyle::Hiding: members = fieldsThatStartEmpty(self); break;
  }
  const bool runsParent =
      rules_.fields == FieldStyle::Initialized || rules_.fields == FieldStyle::Private;
  self.cost = std::max(runsParent ? inheritedCost : 0, 1) + (cheapestCall - 1 - body_.budget);
  for (const Type& argument : self.arguments) self.cost += scope_.costOf(argument);

  if (syntax_.namesThis) scope_.add({"this", Type::object(index), Role::This});
  if (rules_.mainIsMember && parent == noClass) members = join({members, traceFunction()}, "\n");
  members = join({members, methods(self)}, "\n");
  scope_.leave(outer);
  return fill(syntax_.oneClass, {head, members});
}

int ProgramGenerator::newFieldCount(const Class& self) {
  return self.fields.size() < maxFields ? random_.below(3) : 0;
}

std::string ProgramGenerator::fieldsFromArguments(Class& self) {
  Lines listed;
  for (Symbol& field : self.fields) {
    const bool narrowed = random_.percent(35);
    if (narrowed) field.type = scope_.narrower(field.type);
    if (narrowed || rules_.fields == FieldStyle::Repeated) listed.push_back(typedName(field));
  }
  for (int count = newFieldCount(self); count > 0; --count) {
    self.fields.push_back({scope_.freshName("x"), scope_.anyValue(), Role::Field});
    listed.push_back(typedName(self.fields.back()));
  }
  self.arguments.clear();
  for (const Symbol& field : self.fields) {
    self.arguments.push_back(field.type);
    scope_.add(field);
  }
  return listed.empty() ? std::string(syntax_.noFields) : fill("($0)", {join(listed, ", ")});
}

std::string ProgramGenerator::fieldsWithInitializers(Class& self) {
  for (const Symbol& field : self.fields) scope_.add(field);
  Lines listed;
  for (int count = newFieldCount(self); count > 0; --count) {
    const Symbol field{scope_.freshName("x"), scope_.anyValue(), Role::Field, true};
    const Expression value =
        field.type.isPrimitive() ? expression(field.type, 1) : leaf(field.type);
    listed.push_back(concat(typedName(field), " = ", value.text));
    self.fields.push_back(field);
    scope_.add(field);
  }
  return listed.empty() ? "" : fill(" ($0)", {join(listed, ", ")});
}

// A field that hides another has its type, so that either may be meant, by the static type.
std::string ProgramGenerator::fieldsThatStartEmpty(Class& self) {
  Lines members;
  if (!self.fields.empty() && random_.percent(30))
    members.push_back(typedName(self.fields.front()) + ";");
  for (int count = newFieldCount(self) + 1; count > 0; --count) {
    Symbol field{scope_.freshName("x"), scope_.anyValue(), Role::Field, true};
    field.type.nullable = field.type.isReference();
    members.push_back(typedName(field) + ";");
    self.fields.push_back(std::move(field));
  }
  for (const Symbol& field : self.fields) scope_.add(field);
  return join(members, "\n");
}

// No cycle may form. So a field never leads to a later family of classes, and it leads to its own
// only if it is set once, by the constructor, to an object that is older.
Symbol ProgramGenerator::privateField(const Class& self) {
  Symbol field{scope_.freshName("x"), scope_.anyValue(), Role::Field, true};
  const Type* held = &field.type;
  while (held->is(Kind::Array)) held = &held->element();
  const int family = held->is(Kind::Object) ? scope_.classes[held->classIndex].root : noClass;
  if (family > self.root || (family == self.root && held != &field.type)) {
    field.type = {Kind::Int};
  } else if (family == self.root) {
    field.assignable = false;
  }
  return field;
}

std::string ProgramGenerator::fieldsWithConstructor(Class& self) {
  const std::vector<Symbol> inherited = std::exchange(self.fields, {});
  const std::vector<Type> parentArguments = std::exchange(self.arguments, {});
  bool needsConstructor = !parentArguments.empty() || random_.percent(75);
  Lines members;
  for (int count = random_.below(4); count > 0; --count) {
    Symbol field = privateField(self);
    if (self.fields.empty() && !inherited.empty() && random_.percent(40)) {
      field.name = inherited.front().name;
    }
    needsConstructor = needsConstructor || scope_.costOf(field.type) > 0;
    members.push_back(typedName(field) + ";");
    self.fields.push_back(std::move(field));
  }
  if (needsConstructor) members.push_back(constructor(self, parentArguments));
  for (const Symbol& field : self.fields) scope_.add(field);
  return join(members, "\n");
}

std::string ProgramGenerator::constructor(Class& self, const std::vector<Type>& parentArguments) {
  for (const Symbol& field : self.fields) {
    if (random_.percent(60)) self.arguments.push_back(field.type);
  }
  const GeneratorScope::Scope outer = scope_.enter();
  const std::string head = parameters(self.arguments, false);
  Lines lines;
  if (self.parent != noClass) {
    const std::string named = random_.percent(70) ? scope_.classes[self.parent].name : "";
    lines.push_back(fill("$0($1);", {join({"super", named}, "."), arguments(parentArguments, 0)}));
  }
  for (const Symbol& field : self.fields) {
    lines.push_back(fill("this.$0 = $1;", {field.name, leaf(field.type).text}));
  }
  if (lines.empty() || random_.percent(30)) {
    lines.push_back(fill(syntax_.statement, {printed(leaf({Kind::Int})).text}));
  }
  scope_.leave(outer);
  return fill("$0($1) {\n  $2\n}", {self.name, head, join(lines, "\n")});
}

std::string ProgramGenerator::methods(Class& self) {
  std::vector<size_t> inScope;  // by slot
  const auto bringIntoScope = [&](const Symbol& method) {
    if (rules_.bareMethodCalls) inScope.push_back(scope_.add(method));
  };
  for (const Symbol& method : self.methods) bringIntoScope(method);

  Lines texts;
  self.declared.clear();
  for (size_t slot = 0; slot < self.methods.size() && texts.size() < 2; ++slot) {
    const Symbol overridden = self.methods[slot];
    const Type type = scope_.narrower(overridden.type);
    // The chance to change a signature comes seldom, so it is always taken.
    if (scope_.spell(type) == scope_.spell(overridden.type) && !random_.percent(40)) continue;
    self.methods[slot].type = type;
    if (rules_.bareMethodCalls) scope_[inScope[slot]].type = type;
    texts.push_back(definition(self.methods[slot], &overridden));
    self.declared.push_back(slot);
  }
  while (texts.empty() || (texts.size() < 3 && random_.percent(50))) {
    const Symbol method{scope_.freshName("m"), scope_.anySignature(dearestCall), Role::Method};
    texts.push_back(definition(method, nullptr));
    self.declared.push_back(self.methods.size());
    self.methods.push_back(method);
    bringIntoScope(method);
  }
  if (!rules_.methodsInOrder) random_.shuffle(texts);
  return join(texts, "\n");
}

}  // namespace fool::generation
