#include "tools/fast/selection.h"

#include <bit>
#include <utility>

namespace fool {
namespace {

using Kind = Operation::Kind;

constexpr uint8_t codeOf(Kind kind, int form = 0) {
  return static_cast<uint8_t>(static_cast<int>(kind) + form);
}

int formCountOf(Kind kind) {
  static constexpr std::pair<Kind, uint8_t> counts[] = {
#define FOOL_OPERATION(name, forms, effect) {Kind::name, forms},
#include "tools/fast/operations.def"
  };
  for (const auto& [known, count] : counts) {
    if (known == kind) return count;
  }
  return 1;
}

// Makes a comparison with a constant a test of whether `a` is from 0 to `b`, without a sign.
void testRange(Kind& kind, Value& a, Value& b) {
  const bool isFirst = a.isConstant();
  const int64_t constant = isFirst ? a.number : b.number;
  const int64_t gap = kind == Kind::IfLess ? 1 : 0;
  int64_t low = constant;
  int64_t high = constant;
  if (kind == Kind::IfNotEqual) {
    // Round through the end of the numbers, and back to just under it.
    low = constant + 1;
    high = constant + UINT32_MAX;
  } else if (kind != Kind::IfEqual) {
    low = isFirst ? constant + gap : INT32_MIN;
    high = isFirst ? INT32_MAX : constant - gap;
  }
  if (low > high) return;
  kind = Kind::IfWithin;
  a = (isFirst ? b : a).plus(static_cast<Word>(-low));
  b = Value::constant(static_cast<Word>(high - low));
}

// Division is slow, so it is done by multiplying: Granlund and Montgomery's method.
void useReciprocal(Kind& kind, Word divisor, Value& factor, Value& shift) {
  const int bits = 63 - std::countl_zero(static_cast<uint32_t>(divisor - 1));
  kind = kind == Kind::Div ? Kind::DivBy : Kind::ModBy;
  factor = Value::constant(static_cast<Word>((int64_t{1} << bits) / divisor + 1));
  shift = Value::constant(bits);
}

}  // namespace

int16_t slotInBytes(int slot) {
  return static_cast<int16_t>(slot * static_cast<int>(sizeof(Word)));
}

Operand operandOf(Value value, int to) {
  return {slotInBytes(value.slot), slotInBytes(to), value.number};
}

Operation operationFor(const SymbolicState& state, Kind kind, Value a, Value b, Value c, Value d) {
  const bool isEquality = kind == Kind::IfEqual || kind == Kind::IfNotEqual;
  const bool compares = isEquality || kind == Kind::IfLess || kind == Kind::IfAtMost;
  if (compares && (a.isConstant() || b.isConstant())) testRange(kind, a, b);
  if ((kind == Kind::Div || kind == Kind::Mod) && b.isConstant() && b.number >= 2) {
    useReciprocal(kind, b.number, c, d);
  }
  const bool commutes = isEquality || kind == Kind::Add || kind == Kind::Mult;
  if (commutes && b.slot == state.lastResult) std::swap(a, b);

  const Form form = a.slot == state.lastResult   ? Form::LastIsA
                    : b.slot == state.lastResult ? Form::LastIsB
                                                 : Form::Slots;
  const int number = static_cast<int>(form);
  const uint8_t code = codeOf(kind, number < formCountOf(kind) ? number : 0);
  return {code, code, 0, 0, operandOf(a), operandOf(b), operandOf(c), operandOf(d)};
}

void pairUp(Operation& first, const Operation& second) {
  static constexpr uint8_t pairs[][3] = {
#define FOOL_PAIR(first, firstForm, second, secondForm)              \
  {codeOf(Kind::first, firstForm), codeOf(Kind::second, secondForm), \
   codeOf(Kind::first##firstForm##second##secondForm)},
#include "tools/fast/pairs.def"
  };
  for (const auto& [one, other, both] : pairs) {
    if (one == first.code && other == second.code) first.handler = both;
  }
}

}  // namespace fool
