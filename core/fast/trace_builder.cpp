#include "fast/trace_builder.h"

#include <algorithm>

namespace fool {

Operation& TraceBuilder::add(Operation::Kind kind, Value a, Value b, Value c, Value d) {
  const auto sourceOf = [this](Value value) {
    return value.slot == state_.lastResult ? Source::LastResult : Source::Slot;
  };
  const int form = formOf(sourceOf(a), b.isConstant() ? Source::Constant : sourceOf(b));
  return operations_.emplace_back(Operation{Operation::codeOf(kind, form), 0, 0, operandOf(a),
                                            operandOf(b), operandOf(c), operandOf(d)});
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
  add(Operation::Kind::Goto, state_.peek(0));
  Exit& exit = addExit(Exit::Reason::Guess);
  for (int i = 0; i < maxGuesses; ++i) add(Operation::Kind::Goto, state_.peek(0)).target = &exit;
}

void TraceBuilder::endWithJump(bool isJs) {
  // A returned value is both in `rv` and on the stack, and the jump writes both.
  const int jumpTarget = isJs ? state_.top : slots::unused;
  int result = slots::unused;
  for (const SymbolicState::Write& write : state_.pending()) {
    if (write.value == state_.rv && write.slot != jumpTarget) result = write.slot;
  }
  addMoves(state_.settle(result, jumpTarget));

  Operation& jump =
      isJs ? add(Operation::Kind::JumpTo, state_.fp, Value::constant(state_.ip + 1), {},
                 state_.peek(0))
           : add(Operation::Kind::Jump, state_.fp, state_.ra, {}, Value::constant(state_.ip));
  jump.c = operandOf(state_.rv, result);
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
    operation.code = Operation::codeOf(kinds[place], 0);
    operation.*operands[place] = operandOf(moves[i].value, moves[i].slot);
  }
}

const Operation* TraceBuilder::finish() {
  std::vector<Operation>& trace = block_.traces.emplace_back(std::move(operations_));
  for (const auto& [exit, index] : exits_) exit->from = &trace[index];
  return trace.data();
}

}  // namespace fool
