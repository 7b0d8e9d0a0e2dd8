#include "tools/generate/generator_scope.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"

namespace fool::generation {
namespace {

using Kind = Type::Kind;

// Looking only at the latest declarations keeps the time linear in the program's size.
constexpr size_t symbolWindow = 48;
constexpr int classWindow = 10;
// Dearer objects are never required, or one `new` could grow exponentially with the classes.
constexpr int maxRequiredCost = 3;
constexpr size_t maxFunctionTypes = 3;

}  // namespace

Type Type::withNull(bool allowed) const {
  Type type = *this;
  type.nullable = allowed;
  return type;
}

GeneratorScope::GeneratorScope(const GeneratorOptions& options, Random& random)
    : options_(options),
      rules_(rulesOf(options.language)),
      syntax_(syntaxOf(options.language)),
      random_(random) {}

bool GeneratorScope::inherits(int classIndex, int ancestor) const {
  while (classIndex > ancestor) classIndex = classes[classIndex].parent;
  return classIndex == ancestor;
}

bool GeneratorScope::fits(const Type& type, const Type& wanted) const {
  if (type.is(Kind::Bool) && wanted.is(Kind::Int)) return rules_.boolIsInt;
  if (type.kind != wanted.kind || (type.nullable && !wanted.nullable)) return false;
  if (type.is(Kind::Object)) return inherits(type.classIndex, wanted.classIndex);
  if (type.is(Kind::Array)) {
    return fits(type.element(), wanted.element()) && fits(wanted.element(), type.element());
  }
  if (!type.is(Kind::Function)) return true;
  if (type.recursive || type.cost > wanted.cost) return false;
  if (type.parameters.size() != wanted.parameters.size()) return false;
  for (size_t i = 0; i < type.parameters.size(); ++i) {
    const Type& parameter = type.parameters[i];
    if (!fits(wanted.parameters[i], parameter)) return false;
    // Two functions that fit one type must also join, so their function parameters stay equal.
    if (parameter.is(Kind::Function) && !fits(parameter, wanted.parameters[i])) return false;
  }
  return fits(type.result(), wanted.result());
}

std::string GeneratorScope::spell(const Type& type) const {
  switch (type.kind) {
    case Kind::Int: return "int";
    case Kind::Bool: return std::string(rules_.boolName);
    case Kind::Void: return "void";
    case Kind::Object: return classes[type.classIndex].name;
    case Kind::Array: return spell(type.element()) + "[]";
    case Kind::Function: break;
  }
  Lines parameters;
  for (const Type& parameter : type.parameters) parameters.push_back(spell(parameter));
  return fill("($0)->$1", {join(parameters, ", "), spell(type.result())});
}

int GeneratorScope::costOf(const Type& type) const {
  if (type.nullable || !type.isReference()) return 0;
  return type.is(Kind::Object) ? classes[type.classIndex].cost : 1;
}

std::vector<int> GeneratorScope::buildable(int ancestor) const {
  const int count = static_cast<int>(classes.size());
  const int first = std::max({0, count - classWindow, ancestor + 1});
  std::vector<int> found;
  if (ancestor != noClass && classes[ancestor].cost > 0) found.push_back(ancestor);
  for (int index = first; index < count; ++index) {
    if (classes[index].cost > 0 && inherits(index, ancestor)) found.push_back(index);
  }
  return found;
}

Type GeneratorScope::anyPrimitive() {
  return {syntax_.boolValues && random_.percent(25) ? Kind::Bool : Kind::Int};
}

Type GeneratorScope::anyObject() {
  const int count = static_cast<int>(classes.size());
  const Type type = Type::object(count - 1 - random_.below(std::min(count, classWindow)));
  const bool cheap = costOf(type) > 0 && costOf(type) <= maxRequiredCost;
  if (rules_.hasNull) return type.withNull(!cheap || random_.percent(35));
  return cheap ? type : anyPrimitive();
}

Type GeneratorScope::anyValue() {
  if (syntax_.arrays && random_.percent(20)) {
    Type element = anyValue();
    element.nullable = element.isReference();
    return {.kind = Kind::Array, .nullable = random_.percent(15), .inner = {element}};
  }
  return !classes.empty() && random_.percent(35) ? anyObject() : anyPrimitive();
}

Type GeneratorScope::anyArgument() {
  if (!rules_.functionValues || !options_.higherOrder || !random_.percent(25)) return anyValue();
  if (functionTypes_.empty() || (functionTypes_.size() < maxFunctionTypes && random_.percent(30))) {
    functionTypes_.push_back(newSignature(2 * cheapestCall));
  }
  return random_.pick(functionTypes_);
}

Type GeneratorScope::newSignature(int maxCost) {
  Type type{Kind::Function};
  type.inner = {syntax_.statements && random_.percent(20) ? Type{Kind::Void} : anyValue()};
  type.cost = std::min(cheapestCall << random_.below(7), maxCost);
  for (int count = random_.below(4); count > 0; --count) {
    type.parameters.push_back(anyArgument());
    type.cost += type.parameters.back().cost;  // so that it can call a function it is given
  }
  return type;
}

Type GeneratorScope::anySignature(int maxCost) {
  if (!functionTypes_.empty() && random_.percent(45)) return narrower(random_.pick(functionTypes_));
  Type type = newSignature(maxCost);
  if (!type.result().is(Kind::Void) && type.cost * countLimit <= maxCost && random_.percent(20)) {
    type.recursive = true;
    type.cost *= countLimit;
    type.parameters.insert(type.parameters.begin(), Type{Kind::Int});
  }
  return type;
}

Type GeneratorScope::narrower(Type type) {
  if (type.is(Kind::Int) && rules_.boolIsInt && random_.percent(15)) return {Kind::Bool};
  if (type.is(Kind::Object) && classes[type.classIndex].cost > 0) {
    const int descendant = random_.pick(buildable(type.classIndex));
    if (type.nullable || classes[descendant].cost <= maxRequiredCost) type.classIndex = descendant;
  }
  if (type.is(Kind::Function)) {
    type.inner = {narrower(type.result())};
    if (rules_.exactParameters) return type;
    for (Type& parameter : type.parameters) parameter = wider(parameter);
  }
  return type;
}

Type GeneratorScope::wider(Type type) {
  if (type.is(Kind::Bool) && rules_.boolIsInt && random_.percent(40)) return {Kind::Int};
  while (type.is(Kind::Object) && classes[type.classIndex].parent != noClass &&
         random_.percent(70)) {
    type.classIndex = classes[type.classIndex].parent;
  }
  return type;
}

GeneratorScope::Scope GeneratorScope::enter() {
  return std::exchange(scope_, {symbols_.size()});
}

void GeneratorScope::leave(Scope outer) {
  for (; symbols_.size() > scope_.start; symbols_.pop_back()) {
    if (symbols_.back().hides >= 0) symbols_[symbols_.back().hides].hidden = false;
  }
  scope_ = outer;
}

std::vector<const Symbol*> GeneratorScope::visible() const {
  std::vector<const Symbol*> found;
  found.reserve(symbolWindow);
  for (size_t i = symbols_.size() - std::min(symbols_.size(), symbolWindow); i < symbols_.size();
       ++i) {
    if (!symbols_[i].hidden) found.push_back(&symbols_[i]);
  }
  return found;
}

std::string GeneratorScope::freshName(std::string_view prefix) {
  return concat(prefix, ++nameCount_);
}

size_t GeneratorScope::reserve(std::string_view prefix, Type type, Symbol::Role role) {
  Symbol symbol{.type = std::move(type), .role = role, .hidden = true};
  const std::vector<const Symbol*> candidates = visible();
  // A flat local would hide the outer name even from its own initialiser, which is written first.
  const bool mayHide = role != Symbol::Role::Counter && !rules_.flatLocals;
  if (!candidates.empty() && mayHide && random_.percent(35)) {
    const Symbol* outer = random_.pick(candidates);
    const bool alike = outer->role == role ||
                       (outer->role == Symbol::Role::Field && role == Symbol::Role::Variable);
    if (alike && outer->type.is(symbol.type.kind) && indexOf(outer) < scope_.start) {
      symbol.name = outer->name;
      symbol.hides = static_cast<int>(indexOf(outer));
      symbols_[symbol.hides].hidden = true;
    }
  }
  if (symbol.name.empty()) symbol.name = freshName(prefix);
  return add(std::move(symbol));
}

size_t GeneratorScope::add(Symbol symbol) {
  symbols_.push_back(std::move(symbol));
  return symbols_.size() - 1;
}

}  // namespace fool::generation
