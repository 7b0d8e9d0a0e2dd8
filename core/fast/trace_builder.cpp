#include "fast/trace_builder.h"

#include <algorithm>

namespace fool {

Operation& TraceBuilder::add(Operation::Kind kind, Value a, Value b, Value c, Value d) {
  return operations_.emplace_back(
      Operation{kind, 0, 0, operandOf(a), operandOf(b), operandOf(c), operandOf(d)});
}

Exit& TraceBuilder::addExit(Exit::Reason reason, const SymbolicState& state) {
  Exit& exit = *block_.exits.emplace_back(std::make_unique<Exit>());
  exit.reason = reason;
  exit.state = state;
  exit.block = &block_;
  operations_.back().target = &exit;
  exits_.emplace_back(&exit, operations_.size() - 1);
  return exit;
}

void TraceBuilder::stepFrom(const SymbolicState& state) {
  add(Operation::Kind::Goto);
  addExit(Exit::Reason::Step, state);
}

void TraceBuilder::guessTop(const SymbolicState& state) {
  add(Operation::Kind::Goto);
  Exit& exit = addExit(Exit::Reason::Guess, state);
  for (int i = 0; i < maxGuesses; ++i) add(Operation::Kind::Goto).target = &exit;
}

void TraceBuilder::jumpFrom(SymbolicState& state, bool isJs) {
  // A returned value is both in `rv` and on the stack, and the jump writes both.
  const int jumpTarget = isJs ? state.top : slots::unused;
  int result = slots::unused;
  for (const SymbolicState::Write& write : state.pending()) {
    if (write.value == state.rv && write.slot != jumpTarget) result = write.slot;
  }
  addMoves(state.settle(result, jumpTarget));

  Operation& jump =
      isJs
          ? add(Operation::Kind::JumpTo, state.fp, Value::constant(state.ip + 1), {}, state.peek(0))
          : add(Operation::Kind::Jump, state.fp, state.ra, {}, Value::constant(state.ip));
  jump.c = operandOf(state.rv, result);
  jump.steps = static_cast<int16_t>(state.steps + (isJs ? 1 : 0));
  jump.rise = state.top + (isJs ? 1 : 0);
  addExit(isJs ? Exit::Reason::Step : Exit::Reason::Boundary, state);
}

void TraceBuilder::addMoves(const std::vector<SymbolicState::Write>& moves) {
  using Kind = Operation::Kind;
  constexpr Kind kinds[] = {Kind::Move1, Kind::Move2, Kind::Move3, Kind::Move4};
  constexpr Operand Operation::*operands[] = {&Operation::a, &Operation::b, &Operation::c,
                                              &Operation::d};
  for (size_t i = 0; i < moves.size(); ++i) {
    const size_t place = i % std::size(kinds);
    Operation& operation = place == 0 ? add(Kind::Move1) : operations_.back();
    operation.kind = kinds[place];
    operation.*operands[place] = operandOf(moves[i].value, moves[i].slot);
  }
}

const Operation* TraceBuilder::finish() {
  std::vector<Operation>& trace = block_.traces.emplace_back(std::move(operations_));
  for (const auto& [exit, index] : exits_) exit->from = &trace[index];
  return trace.data();
}

}  // namespace fool
