#include "fast/trace_builder.h"

#include <algorithm>

namespace fool {
namespace {

int formCountOf(Operation::Kind kind) {
  int count = 1;
#define FOOL_OPERATION(name, forms, effect) \
  if (kind == Operation::Kind::name) count = forms;
#include "fast/operations.def"
  return count;
}

Operand operandOf(Value value, int to = slots::unused) {
  return {slotInBytes(value.slot), slotInBytes(to), value.number};
}

}  // namespace

int16_t slotInBytes(int slot) {
  return static_cast<int16_t>(slot * static_cast<int>(sizeof(Word)));
}

Operation operationFor(const SymbolicState& state, Operation::Kind kind, Value a, Value b, Value c,
                       Value d) {
  const auto sourceOf = [&state](Value value) {
    return value.slot == state.lastResult ? Source::LastResult : Source::Slot;
  };
  const int form = formOf(sourceOf(a), b.isConstant() ? Source::Constant : sourceOf(b));
  const auto code = static_cast<uint8_t>(static_cast<int>(kind) + form % formCountOf(kind));
  return {code, 0, 0, operandOf(a), operandOf(b), operandOf(c), operandOf(d)};
}

Operation& TraceBuilder::add(Operation::Kind kind, Value a, Value b, Value c, Value d) {
  return operations_.emplace_back(operationFor(state_, kind, a, b, c, d));
}

Exit& TraceBuilder::addExit(Exit::Reason reason) {
  Exit& exit = *block_.exits.emplace_back(std::make_unique<Exit>());
  exit.reason = reason;
  exit.state = state_;
  exit.block = &block_;
  operations_.back().target = &exit;
  exits_.emplace_back(&exit, operations_.size() - 1);
  return exit;
}

void TraceBuilder::endWithStep() {
  add(Operation::Kind::Goto);
  addExit(Exit::Reason::Step);
}

void TraceBuilder::endWithGuess() {
  add(Operation::Kind::Goto);
  Exit& exit = addExit(Exit::Reason::Guess);
  for (int i = 0; i < maxGuesses; ++i) add(Operation::Kind::Goto).target = &exit;
}

void TraceBuilder::endWithJump(bool isJs) {
  // A returned value is both in `rv` and on the stack, and the jump writes both.
  const int jumpTarget = isJs ? state_.top : slots::unused;
  int result = slots::unused;
  for (const SymbolicState::Write& write : state_.pending()) {
    if (write.value == state_.rv && write.slot != jumpTarget) result = write.slot;
  }
  addMoves(state_.settle(result, jumpTarget));

  const Value ra = isJs ? Value::constant(state_.ip + 1) : state_.ra;
  const Value address = isJs ? state_.peek(0) : Value::constant(state_.ip);
  Operation& jump = add(isJs ? Operation::Kind::JumpTo : Operation::Kind::Jump, state_.rv, ra,
                        state_.fp, address);
  jump.a.to = slotInBytes(result);
  jump.steps = static_cast<int16_t>(state_.steps + (isJs ? 1 : 0));
  jump.rise = state_.top + (isJs ? 1 : 0);
  addExit(isJs ? Exit::Reason::Step : Exit::Reason::Boundary);
}

void TraceBuilder::addMoves(const std::vector<SymbolicState::Write>& moves) {
  using Kind = Operation::Kind;
  constexpr Kind kinds[] = {Kind::Move1, Kind::Move2, Kind::Move3, Kind::Move4};
  constexpr Operand Operation::*operands[] = {&Operation::a, &Operation::b, &Operation::c,
                                              &Operation::d};
  for (size_t i = 0; i < moves.size(); ++i) {
    const size_t place = i % std::size(kinds);
    Operation& operation = place == 0 ? add(Kind::Move1) : operations_.back();
    operation.code = static_cast<uint8_t>(kinds[place]);
    operation.*operands[place] = operandOf(moves[i].value, moves[i].slot);
  }
}

const Operation* TraceBuilder::finish() {
  std::vector<Operation>& trace = block_.traces.emplace_back(std::move(operations_));
  for (const auto& [exit, index] : exits_) exit->from = &trace[index];
  return trace.data();
}

}  // namespace fool
