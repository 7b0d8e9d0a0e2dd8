#include <algorithm>
#include <array>
#include <utility>

#include "compiler/source/concat.h"
#include "compiler/syntax/grammar.h"
#include "tools/generate/program_generator.h"

namespace fool::generation {
namespace {

using Kind = Type::Kind;
using Binding = Expression::Binding;

constexpr size_t longestOneLineIf = 60;
constexpr std::array<std::string_view, 3> largeNumbers = {"65536", "1000000007", "2147483647"};
constexpr std::array<std::string_view, 5> ringOperators = {"+", "+", "-", "-", "*"};

Binding bindingOf(std::string_view op) {
  if (op == "*" || op == "/" || op == "%") return Binding::Product;
  if (op == "+" || op == "-") return Binding::Sum;
  return op == "&&" || op == "||" ? Binding::Logic : Binding::Comparison;
}

}  // namespace

Expression ProgramGenerator::binary(const Expression& left, std::string_view op,
                                    const Expression& right) {
  const Binding binding = bindingOf(op);
  return {fill("$0 $1 $2", {left.tighterThan(binding), op, right.tighterThan(binding)}), binding};
}

Expression ProgramGenerator::ifThenElse(const Expression& test, const Expression& yes,
                                        const Expression& no) {
  const bool fitsOneLine = test.text.size() + yes.text.size() + no.text.size() <= longestOneLineIf;
  return {fill(fitsOneLine ? "if ($0) then { $1 } else { $2 }"
                           : "if ($0) then {\n  $1\n} else {\n  $2\n}",
               {test.text, yes.text, no.text}),
          Binding::Loose};
}

Expression ProgramGenerator::printed(const Expression& value) const {
  return {fill(syntax_.print, {value.text})};
}

// The same value, printed on the way if there is a means to.
Expression ProgramGenerator::traced(const Expression& value, const Type& type) const {
  if (!syntax_.statements && type.isPrimitive()) return printed(value);
  return canTrace_ && type.is(Kind::Int) ? Expression{fill("trace($0)", {value.text})} : value;
}

// Now and then all of them are traced, which shows the order in which they are evaluated.
std::vector<Expression> ProgramGenerator::operands(std::span<const Type> types, int depth) {
  const bool showOrder = types.size() > 1 && random_.percent(20);
  std::vector<Expression> made;
  for (const Type& type : types) {
    const Expression value = expression(type, depth);
    made.push_back(showOrder ? traced(value, type) : value);
  }
  return made;
}

Expression ProgramGenerator::expression(const Type& wanted, int depth) {
  for (int tries = 0; depth > 0 && tries < 3; ++tries) {
    if (Attempt made = compound(wanted, depth - 1)) return *made;
  }
  return leaf(wanted);
}

ProgramGenerator::Attempt ProgramGenerator::compound(const Type& wanted, int depth) {
  const int roll = random_.below(100);
  if (roll < 12) return leaf(wanted);
  if (roll < 22) return syntax_.blocks ? Attempt{} : conditional(wanted, depth);
  if (wanted.is(Kind::Function)) return {};
  if (roll < 28) return syntax_.blocks ? Attempt{} : guardedCall(wanted, depth);
  if (roll < 36) return read(wanted, depth);
  if (roll < 62) {
    const std::vector<Callee> found = callees(&wanted);
    return found.empty() ? Attempt{} : call(random_.pick(found), depth);
  }
  if (wanted.isReference()) return allocation(wanted, depth);
  if (roll < 68) return traced(expression(wanted, depth), wanted);
  const bool asCondition = wanted.is(Kind::Bool) || (rules_.boolIsInt && random_.percent(8));
  return asCondition ? condition(depth) : arithmetic(depth);
}

Expression ProgramGenerator::leaf(const Type& wanted) {
  const std::vector<const Symbol*> found = values(wanted);
  if (found.empty() || (!wanted.is(Kind::Function) && random_.percent(25))) {
    if (wanted.isReference()) return allocation(wanted, 0);
    const Expression value = literal(wanted);
    return random_.percent(5) ? traced(value, wanted) : value;
  }
  return {random_.pick(found)->name};
}

Expression ProgramGenerator::literal(const Type& wanted) {
  if (wanted.is(Kind::Bool)) return {random_.percent(50) ? "true" : "false"};
  if (random_.percent(3)) return {std::string(random_.pick(largeNumbers))};
  if (random_.percent(10)) return {concat("-", random_.between(1, 9)), Binding::Loose};
  return {concat(random_.below(20))};
}

Expression ProgramGenerator::arithmetic(int depth) {
  const Type integer{Kind::Int};
  const int roll = random_.below(100);
  if (roll < 72) {
    const std::vector<Expression> sides = operands(std::array{integer, integer}, depth);
    return binary(sides[0], random_.pick(ringOperators), sides[1]);
  }
  const Expression left = expression(integer, depth);
  if (roll < 80 && syntax_.unaryMinus) return {"-" + left.atom(), Binding::Loose};
  // An odd number is never zero, even after it has wrapped.
  const Expression divisor = roll < 92 ? Expression{concat(random_.between(1, 9))}
                                       : binary(binary({"2"}, "*", leaf(integer)), "-", {"1"});
  return binary(left, random_.pick(syntax_.divisions), divisor);
}

Expression ProgramGenerator::condition(int depth) {
  const Type boolean{Kind::Bool};
  const auto operand = [&] {
    return depth > 0 && random_.percent(60) ? condition(depth - 1) : expression(boolean, depth);
  };
  const int roll = random_.below(100);
  if (roll < 10) return {fill(syntax_.negation, {operand().atom()}), Binding::Loose};
  if (roll < 12 && syntax_.input) return binary({"false"}, "&&", binary({"read()"}, "<", {"0"}));
  if (roll < 35) {
    const Expression left = operand();
    const Expression right = operand();
    return binary(left, random_.percent(50) ? "&&" : "||", right);
  }
  if (roll < 50) {
    if (Attempt test = identityTest(depth)) return *test;
  }
  const Type type = roll < 65 ? scope_.anyPrimitive() : Type{Kind::Int};
  const std::vector<Expression> sides = operands(std::array{type, type}, depth);
  const auto choices = roll < 65 ? syntax_.equalities : syntax_.comparisons;
  return binary(sides[0], random_.pick(choices), sides[1]);
}

ProgramGenerator::Attempt ProgramGenerator::identityTest(int depth) {
  const std::vector<Place> found = places();
  if (found.empty()) return {};
  const Place place = random_.pick(found);
  if (!place.type.isReference()) return {};
  const Expression other = expression(place.type.withNull(rules_.hasNull), depth);
  return binary({place.text}, random_.pick(syntax_.equalities), other);
}

Expression ProgramGenerator::conditional(const Type& wanted, int depth) {
  const Expression test = condition(depth);
  Type type = wanted;
  const bool mayDiffer = options_.commonAncestors || wanted.isPrimitive();
  Expression first = mayDiffer ? expression(type, depth) : ofKnownType(type);
  Expression second = expression(type, depth);
  if (random_.percent(50)) std::swap(first, second);
  return ifThenElse(test, first, second);
}

// Most expressions have some subtype of what was wanted. This one narrows `type` to its very own.
Expression ProgramGenerator::ofKnownType(Type& type) {
  const std::vector<const Symbol*> found = values(type);
  if (!found.empty() && !rules_.narrowsVariables) {
    const Symbol* symbol = random_.pick(found);
    type = symbol->type;
    return {symbol->name};
  }
  return type.nullable ? Expression{"null"} : newObject(type.classIndex, 0);
}

Expression ProgramGenerator::allocation(const Type& wanted, int depth) {
  if (wanted.nullable && (body_.budget <= 0 || random_.percent(25))) return {"null"};
  if (wanted.is(Kind::Array)) {
    --body_.budget;
    const std::string length = concat(countLimit + random_.below(3));
    std::string element = scope_.spell(wanted.element());
    const size_t place =
        grammarOf(options_.language).sizeComesFirst ? element.find('[') : element.npos;
    return {"new " + element.insert(std::min(place, element.size()), concat("[", length, "]")),
            Binding::Loose};
  }
  std::vector<int> affordable = scope_.buildable(wanted.classIndex);
  std::erase_if(affordable, [&](int index) { return scope_.classes[index].cost > body_.budget; });
  if (!affordable.empty()) return newObject(random_.pick(affordable), depth);
  return wanted.nullable ? Expression{"null"} : newObject(wanted.classIndex, 0);
}

Expression ProgramGenerator::newObject(int classIndex, int depth) {
  const Class& made = scope_.classes[classIndex];
  body_.budget -= made.cost;
  // Leaves may be new objects too, and would otherwise nest until the whole budget was spent.
  const int setAside = depth > 1 ? 0 : std::max(body_.budget - 1, 0);
  body_.budget -= setAside;
  const std::string given = arguments(made.arguments, depth / 2);
  body_.budget += setAside;
  return {fill("new $0($1)", {made.name, given})};
}

}  // namespace fool::generation
