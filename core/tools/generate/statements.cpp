#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "tools/generate/program_generator.h"

namespace fool::generation {
namespace {

using Kind = Type::Kind;

constexpr int operandDepth = 2;

}  // namespace

std::string ProgramGenerator::statements(int count, int depth) {
  Lines lines;
  while (static_cast<int>(lines.size()) < count) {
    std::string text = statement(depth);
    if (!text.empty()) lines.push_back(std::move(text));
  }
  return join(lines, "\n");
}

std::string ProgramGenerator::block(int depth) {
  const GeneratorScope::Scope outer = scope_.enter();
  std::string text = statements(random_.between(1, 2), depth);
  scope_.leave(outer);
  return text;
}

// Like the functions it chooses from, this gives "" if the names in scope do not allow its choice.
std::string ProgramGenerator::statement(int depth) {
  const int roll = random_.below(100);
  if (roll < 20) return printStatement();
  if (roll < 45) return assignment();
  if (roll < 58) return callStatement();
  if (roll < 70 && syntax_.blocks) return anyVariable();
  if (roll < 70) return rules_.narrowsVariables ? narrowingAssignment() : "";
  if (depth == 0) return "";
  if (roll < 80) return ifStatement(depth - 1);
  if (!syntax_.blocks) return "";
  if (roll < 87) return nullTest(depth - 1);
  return roll < 95 ? loop(depth - 1) : earlyReturn();
}

std::string ProgramGenerator::printStatement() {
  if (syntax_.blocks) {
    const Type type = scope_.anyPrimitive();
    return show(expression(type, operandDepth), type);
  }
  Lines values;
  for (int count = random_.between(1, 2); count > 0; --count) {
    values.push_back(expression(scope_.anyPrimitive(), operandDepth).text);
  }
  return fill(syntax_.statement, {printed({join(values, ", ")}).text});
}

// A statement that prints the value.
std::string ProgramGenerator::show(const Expression& value, const Type& type) const {
  const auto print = [&](const Expression& shown) {
    return fill(syntax_.statement, {printed(shown).text});
  };
  if (!type.is(Kind::Bool) || !rules_.printsOnlyIntegers) return print(value);
  return fill("if ($0) $1\nelse $2", {value.text, print({"1"}), print({"0"})});
}

std::string ProgramGenerator::assignment() {
  std::vector<Place> found = places();
  // Overwriting a reference is what puts the collector and the counts to work.
  const bool ofReference = random_.percent(40);
  std::erase_if(found, [&](const Place& place) {
    return !place.assignable || (ofReference && !place.type.isReference());
  });
  if (found.empty()) return "";
  const Place place = random_.pick(found);
  const Expression value = expression(place.type, operandDepth);
  if (value.text == place.text && random_.percent(80)) return "";
  return fill(syntax_.statement, {concat(place.text, " = ", value.text)});
}

// Assigns an object of a subclass to a variable, then calls a method as that subclass has it.
std::string ProgramGenerator::narrowingAssignment() {
  std::vector<const Symbol*> found = scope_.visible();
  std::erase_if(found, [&](const Symbol* symbol) {
    return !symbol->narrowable || !symbol->type.is(Kind::Object) ||
           scope_.indexOf(symbol) < body_.firstSymbol;
  });
  if (found.empty()) return "";
  const Symbol* variable = random_.pick(found);
  const int subclass = random_.pick(scope_.buildable(variable->type.classIndex));
  Lines lines = {concat(variable->name, " = ", expression(Type::object(subclass), 1).text)};
  std::vector<Callee> methods;
  addMethods(methods, {variable->name}, subclass, nullptr);
  if (!methods.empty()) lines.push_back(callStatement(methods.back()));
  return join(lines, "\n");
}

std::string ProgramGenerator::callStatement() {
  const std::vector<Callee> found = callees(nullptr);
  if (found.empty()) return "";
  const std::string text = fill(syntax_.statement, {call(random_.pick(found), 1).text});
  // Where nothing separates statements, a parenthesis would continue the one before.
  return text.front() == '(' ? "" : text;
}

std::string ProgramGenerator::callStatement(const Callee& callee) {
  const Expression value = call(callee, 1);
  const Type& result = callee.function->type.result();
  return result.isPrimitive() ? show(value, result) : fill(syntax_.statement, {value.text});
}

std::string ProgramGenerator::ifStatement(int depth) {
  std::string text = fill(syntax_.branch, {condition(1).text, block(depth)});
  if (random_.percent(50)) text += fill(" else {\n  $0\n}", {block(depth)});
  return text;
}

// Copies a reference that has just been tested to a variable that is never null.
std::string ProgramGenerator::nullTest(int depth) {
  const std::optional<Place> place = nullablePlace();
  if (!place) return "";
  const GeneratorScope::Scope outer = scope_.enter();
  const Lines lines = {variable(place->type.withNull(false), Expression{place->text}),
                       statements(2, depth)};
  scope_.leave(outer);
  return fill(syntax_.branch, {place->text + " != null", join(lines, "\n")});
}

std::string ProgramGenerator::loop(int depth) {
  const std::string counter = scope_.freshName("i");
  const std::string rounds = concat(random_.between(2, countLimit));
  const int share = std::max(body_.budget, 0) / countLimit;
  const int before = std::exchange(body_.budget, share);

  const GeneratorScope::Scope outer = scope_.enter();
  scope_.add({counter, {Kind::Int}, Symbol::Role::Counter});
  const std::string round = block(depth);
  scope_.leave(outer);

  body_.budget = before - countLimit * (share - body_.budget);
  return fill("int $0 = 0;\nwhile ($0 < $1) {\n  $2\n  $0 = $0 + 1;\n}", {counter, rounds, round});
}

std::string ProgramGenerator::earlyReturn() {
  if (!body_.result) return "";
  const Expression test = condition(1);
  const std::string exit = body_.result->is(Kind::Void)
                               ? "return;"
                               : fill(syntax_.result, {expression(*body_.result, 1).text});
  return fill(syntax_.branch, {test.text, exit});
}

}  // namespace fool::generation
