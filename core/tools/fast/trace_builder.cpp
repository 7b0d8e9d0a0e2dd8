#include "tools/fast/trace_builder.h"

#include <iterator>

#include "tools/fast/selection.h"

namespace fool {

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
  const Value fpOnEntry = block_.fpMask != 0 ? Value{slots::sp, block_.fpOffset} : Value{slots::fp};
  const bool repeats = state_.ip == block_.address && state_.top == 0 && state_.fp == fpOnEntry;
  using enum Operation::Kind;
  Operation& jump = add(isJs ? JumpTo : repeats ? Loop : Jump, state_.rv, ra, state_.fp, address);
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
    operation.code = operation.handler = static_cast<uint8_t>(kinds[place]);
    operation.*operands[place] = operandOf(moves[i].value, moves[i].slot);
    const auto follows = [&](size_t index) {
      return moves[index].slot == moves[index - 1].slot - 1;
    };
    if (kinds[place] == Kind::Move4 && follows(i) && follows(i - 1) && follows(i - 2)) {
      operation.code = operation.handler = static_cast<uint8_t>(Kind::Push4);
    }
  }
}

const Operation* TraceBuilder::finish() {
  std::vector<Operation>& trace = block_.traces.emplace_back(std::move(operations_));
  for (const auto& [exit, index] : exits_) {
    exit->from = &trace[index];
    exit->trace = trace.data();
  }
  for (size_t i = 1; i < trace.size(); ++i) pairUp(trace[i - 1], trace[i]);
  return trace.data();
}

}  // namespace fool
