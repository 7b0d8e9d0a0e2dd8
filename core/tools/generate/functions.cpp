// Declarations of variables and functions.

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "tools/generate/program_generator.h"

namespace fool::generation {
namespace {

using Kind = Type::Kind;
using Role = Symbol::Role;

constexpr int maxNesting = 4;

std::string_view prefixOf(const Type& type) {
  constexpr std::string_view prefixes[] = {"n", "b", "", "o", "a", "g"};  // in the order of Kind
  return prefixes[static_cast<int>(type.kind)];
}

}  // namespace

std::string ProgramGenerator::typedName(const Symbol& symbol) const {
  return fill(syntax_.typedName, {scope_.spell(symbol.type), symbol.name});
}

std::string ProgramGenerator::variable(const Type& type, const Expression& value) {
  const size_t index = scope_.reserve(prefixOf(type), type, Role::Variable);
  Symbol& symbol = scope_[index];
  symbol.hidden = false;
  // No variable is narrowed that another function assigns.
  symbol.narrowable = rules_.narrowsVariables && (body_.nesting > 0 || random_.percent(50));
  symbol.assignable = syntax_.statements && !(symbol.narrowable && body_.nesting == 0);
  const bool isDefault = (value.text == "0" || value.text == "null") && !rules_.subsetOfJava;
  return fill(syntax_.blocks && isDefault ? "$0;" : syntax_.variable,
              {typedName(symbol), value.text});
}

std::string ProgramGenerator::anyVariable() {
  Type type = scope_.anyArgument();
  if (type.is(Kind::Function) && values(type).empty()) type = scope_.anyValue();
  const Expression value = expression(type, 2);
  const bool shown = !syntax_.statements && type.isPrimitive() && random_.percent(50);
  return variable(type, shown ? printed(value) : value);
}

// A call that shows or keeps its result, so that what was just declared is sure to run.
std::string ProgramGenerator::exercise(const Callee& callee) {
  if (!canCall(*callee.function, nullptr)) return "";
  const Type result = callee.function->type.result();
  if (syntax_.statements && !(syntax_.blocks && result.isReference())) {
    return callStatement(callee);
  }
  const Expression value = call(callee, 1);
  return variable(result, result.isPrimitive() ? printed(value) : value);
}

std::string ProgramGenerator::function(int maxCost) {
  const size_t index = scope_.reserve("f", scope_.anySignature(maxCost), Role::Function);
  std::string text = definition(Symbol(scope_[index]), nullptr);
  scope_[index].hidden = false;
  return text;
}

void ProgramGenerator::localDeclarations(Lines& lines) {
  const bool nests =
      !syntax_.statements && body_.nesting < maxNesting && body_.budget >= cheapestCall;
  if (random_.percent(40)) lines.push_back(anyVariable());
  if (nests && random_.percent(body_.nesting == 1 ? 35 : 55)) {
    lines.push_back(function(std::max(body_.budget * 2 / 3, cheapestCall)));
    lines.push_back(exercise({.function = scope_.visible().back()}));
  }
  if (random_.percent(15)) lines.push_back(anyVariable());
}

// The function itself is not in scope meanwhile: only recursion() may call it.
std::string ProgramGenerator::definition(const Symbol& symbol, const Symbol* overridden) {
  const Type& type = symbol.type;
  const GeneratorScope::Scope outer = scope_.enter();
  const size_t firstSymbol = scope_.symbolCount();
  const int budget = type.cost / (type.recursive ? countLimit : 1) - 1;
  Body around = std::exchange(body_, {budget, body_.nesting + 1, firstSymbol, type.result()});

  const std::string head = parameters(type.parameters, type.recursive);
  const std::string text = body(symbol, overridden);

  body_ = std::move(around);
  scope_.leave(outer);
  return fill(syntax_.function, {scope_.spell(type.result()), symbol.name, head, text});
}

std::string ProgramGenerator::parameters(const std::vector<Type>& types, bool firstCounts) {
  Lines texts;
  for (const Type& type : types) {
    const bool counts = firstCounts && texts.empty();
    Symbol& symbol = scope_[counts ? scope_.reserve("depth", type, Role::Counter)
                                   : scope_.reserve(prefixOf(type), type, Role::Variable)];
    symbol.hidden = false;
    symbol.assignable = syntax_.statements && !counts;
    symbol.narrowable = rules_.narrowsVariables;
    texts.push_back(typedName(symbol));
  }
  return join(texts, ", ");
}

std::string ProgramGenerator::body(const Symbol& symbol, const Symbol* overridden) {
  const Type& result = symbol.type.result();
  const bool callsSuper =
      overridden && syntax_.namesSuper && !symbol.type.recursive && random_.percent(60);
  // The overridden method may cost all that this one may, which leaves nothing for other calls.
  if (callsSuper) body_.budget = cheapestCall - 1;
  Lines locals;
  localDeclarations(locals);

  Lines lines;
  if (callsSuper) {
    body_.budget += overridden->type.cost;
    lines.push_back(callStatement({.receiver = "super", .function = overridden}));
  }
  if (syntax_.statements) lines.push_back(statements(random_.between(1, 3), 2));
  if (symbol.type.recursive) {
    lines.push_back(recursion(symbol));
  } else if (!result.is(Kind::Void)) {
    lines.push_back(fill(syntax_.result, {expression(result, syntax_.statements ? 2 : 3).text}));
  }

  const std::string declared = join(locals, "\n");
  const std::string rest = join(lines, "\n");
  if (syntax_.blocks || declared.empty()) return join({declared, rest}, "\n");
  return fill("let\n  $0\nin\n  $1", {declared, rest});
}

std::string ProgramGenerator::recursion(const Symbol& symbol) {
  const Type& result = symbol.type.result();
  const std::string counter = scope_[body_.firstSymbol].name;
  const Expression done = binary({counter}, "<=", {"0"});
  const Expression base = expression(result, 1);
  const bool needsThis = symbol.role == Role::Method && !rules_.bareMethodCalls;
  Expression step = call({needsThis ? "this" : "", noClass, &symbol}, 1, counter + " - 1");
  if (result.is(Kind::Int)) step = binary(step, "+", expression(result, 1));

  if (!syntax_.blocks) return fill(syntax_.result, {ifThenElse(done, base, step).text});
  return join({fill(syntax_.branch, {done.text, fill(syntax_.result, {base.text})}),
               fill(syntax_.result, {step.text})},
              "\n");
}

}  // namespace fool::generation
