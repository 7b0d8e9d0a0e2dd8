#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "fast/code_cache.h"

namespace fool {

// `to` is the slot that a move or a result goes to.
inline Operand operandOf(Value value, int to = slots::unused) {
  constexpr int bytes = sizeof(Word);
  return {static_cast<int16_t>(value.slot * bytes), static_cast<int16_t>(to * bytes), value.number};
}

// Collects the operations of one trace, and its exits.
class TraceBuilder {
 public:
  static constexpr int maxGuesses = 4;

  explicit TraceBuilder(TranslatedBlock& block) : block_(block) {}

  // The reference lasts until the next is added.
  Operation& add(Operation::Kind kind, Value a = {}, Value b = {}, Value c = {}, Value d = {});
  // Gives the last operation a target that leaves the block in this state.
  Exit& addExit(Exit::Reason reason, const SymbolicState& state);

  // The three ways to end a trace.
  void stepFrom(const SymbolicState& state);
  void guessTop(const SymbolicState& state);
  // Enters the block at `state.ip`; or, if `isJs`, does the `js` that stands there.
  void jumpFrom(SymbolicState& state, bool isJs);

  // Hands the trace to the block, and returns its first operation.
  const Operation* finish();

 private:
  void addMoves(const std::vector<SymbolicState::Write>& moves);

  TranslatedBlock& block_;
  std::vector<Operation> operations_;
  std::vector<std::pair<Exit*, size_t>> exits_;  // with the index of the operation each is from
};

}  // namespace fool
