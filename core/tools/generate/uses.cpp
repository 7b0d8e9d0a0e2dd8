// The ways to use what is in scope: reading it, following it and calling it.

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "tools/generate/program_generator.h"

namespace fool::generation {
namespace {

using Kind = Type::Kind;
using Role = Symbol::Role;

bool canFollow(const Type& type, Kind kind) {
  return type.is(kind) && !type.nullable;
}

}  // namespace

std::vector<const Symbol*> ProgramGenerator::values(const Type& wanted) const {
  std::vector<const Symbol*> found = scope_.visible();
  std::erase_if(found, [&](const Symbol* symbol) {
    return symbol->role == Role::Method || !scope_.fits(symbol->type, wanted);
  });
  return found;
}

std::vector<Place> ProgramGenerator::places() {
  std::vector<Place> found;
  for (const Symbol* symbol : scope_.visible()) {
    const Type& type = symbol->type;
    if (type.is(Kind::Function)) continue;
    const bool throughThis =
        symbol->role == Role::Field && syntax_.namesSuper && random_.percent(40);
    const std::string name = (throughThis ? "this." : "") + symbol->name;
    found.push_back({name, type, symbol->assignable});
    if (canFollow(type, Kind::Array)) {
      found.push_back({fill("$0[$1]", {name, index(name)}), type.element(), true});
    }
    if (canFollow(type, Kind::Object) && rules_.publicFields) {
      for (const Symbol& field : scope_.classes[type.classIndex].fields) {
        found.push_back({concat(name, ".", field.name), field.type, true});
      }
    }
  }
  return found;
}

std::optional<Place> ProgramGenerator::nullablePlace() {
  std::vector<Place> found = places();
  std::erase_if(found, [](const Place& place) { return !place.type.nullable; });
  if (found.empty()) return {};
  return random_.pick(found);
}

std::string ProgramGenerator::index(const std::string& array) {
  for (const Symbol* symbol : scope_.visible()) {
    if (symbol->role == Role::Counter && random_.percent(70)) return symbol->name;
  }
  return random_.percent(15) ? fill(syntax_.length, {array}) + " - 1" : concat(random_.below(2));
}

ProgramGenerator::Attempt ProgramGenerator::read(const Type& wanted, int depth) {
  const Type integers{.kind = Kind::Array, .inner = {wanted}};
  if (syntax_.arrays && wanted.is(Kind::Int) &&
      random_.percent(values(integers).empty() ? 10 : 50)) {
    const Expression array = expression(integers, depth);
    const bool isSuffix = syntax_.length.starts_with('$');
    if (random_.percent(50))
      return Expression{fill(syntax_.length, {isSuffix ? array.atom() : array.text})};
    return Expression{concat(array.atom(), "[", random_.below(countLimit), "]")};
  }
  if (rules_.publicFields && random_.percent(40)) {
    for (const int owner : scope_.buildable(noClass)) {
      for (const Symbol& field : scope_.classes[owner].fields) {
        if (scope_.classes[owner].cost > body_.budget || !scope_.fits(field.type, wanted)) continue;
        if (random_.percent(60)) continue;
        return Expression{concat(expression(Type::object(owner), depth).atom(), ".", field.name)};
      }
    }
  }
  std::vector<Place> found = places();
  std::erase_if(found, [&](const Place& place) { return !scope_.fits(place.type, wanted); });
  if (found.empty()) return {};
  return Expression{random_.pick(found).text};
}

// Without `wanted`, any result will do.
bool ProgramGenerator::canCall(const Symbol& function, const Type* wanted) const {
  const Type& type = function.type;
  if (type.cost > body_.budget || (wanted && !scope_.fits(type.result(), *wanted))) return false;
  // Any other argument can be made on the spot.
  return std::none_of(type.parameters.begin(), type.parameters.end(), [&](const Type& parameter) {
    return parameter.is(Kind::Function) && values(parameter).empty();
  });
}

void ProgramGenerator::addMethods(std::vector<Callee>& found, Callee callee, int classIndex,
                                  const Type* wanted) const {
  for (const Symbol& method : scope_.classes[classIndex].methods) {
    callee.function = &method;
    if (canCall(method, wanted)) found.push_back(callee);
  }
}

std::vector<Callee> ProgramGenerator::callees(const Type* wanted) {
  std::vector<Callee> found;
  for (const Symbol* symbol : scope_.visible()) {
    if (symbol->type.is(Kind::Function) && canCall(*symbol, wanted)) {
      found.push_back({.function = symbol});
    }
  }
  // Methods are so many that they would crowd out the functions.
  if (!found.empty() && random_.percent(50)) return found;
  for (const Symbol* symbol : scope_.visible()) {
    if (!canFollow(symbol->type, Kind::Object)) continue;
    addMethods(found, {symbol->name}, symbol->type.classIndex, wanted);
    const int parent = scope_.classes[symbol->type.classIndex].parent;
    if (symbol->role == Role::This && syntax_.namesSuper && parent != noClass) {
      addMethods(found, {"super"}, parent, wanted);
    }
  }
  if (const std::vector<int> owners = scope_.buildable(noClass);
      syntax_.anyReceiver && !owners.empty()) {
    const int owner = random_.pick(owners);
    addMethods(found, {.receiverClass = owner}, owner, wanted);
  }
  return found;
}

// `count` is how deep a recursive function is to go.
Expression ProgramGenerator::call(const Callee& callee, int depth, std::string count) {
  const Type& type = callee.function->type;
  if (count.empty()) {
    body_.budget -= type.cost;
    if (type.recursive) count = concat(random_.between(1, countLimit - 1));
  }
  const std::string receiver = callee.receiverClass == noClass
                                   ? std::string(callee.receiver)
                                   : expression(Type::object(callee.receiverClass), depth).atom();
  return {fill("$0($1)", {join({receiver, callee.function->name}, "."),
                          arguments(type.parameters, depth, std::move(count))})};
}

std::string ProgramGenerator::arguments(const std::vector<Type>& types, int depth,
                                        std::string first) {
  Lines texts;
  if (!first.empty()) texts.push_back(std::move(first));
  for (const Expression& value : operands(std::span(types).subspan(texts.size()), depth)) {
    texts.push_back(value.text);
  }
  return join(texts, ", ");
}

ProgramGenerator::Attempt ProgramGenerator::guardedCall(const Type& wanted, int depth) {
  const std::optional<Place> place = nullablePlace();
  // Without common ancestors, nothing would relate the two branches.
  if (!place || !(options_.commonAncestors || wanted.isPrimitive())) return {};
  std::vector<Callee> found;
  addMethods(found, {place->text}, place->type.classIndex, &wanted);
  if (found.empty()) return {};
  // The arguments are leaves: a call among them could set the place to null after the test.
  const Expression present = call(random_.pick(found), 0);
  return ifThenElse(binary({place->text}, "==", {"null"}), expression(wanted, depth), present);
}

}  // namespace fool::generation
