#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "tools/fast/code_cache.h"

namespace fool {

// Collects the operations of one trace, and its exits.
class TraceBuilder {
 public:
  static constexpr int maxGuesses = 4;

  // `state` is the translator's, and changes as the trace grows.
  TraceBuilder(TranslatedBlock& block, SymbolicState& state) : block_(block), state_(state) {}

  // The reference lasts until the next is added.
  Operation& add(Operation::Kind kind, Value a = {}, Value b = {}, Value c = {}, Value d = {});
  // Gives the last operation a target that leaves the block in the present state.
  Exit& addExit(Exit::Reason reason);

  void endWithStep();
  // Leaves a row of Gotos, for CodeCache::grow to turn into tests of the guessed word.
  void endWithGuess();
  // Enters the block at `ip`; or, if `isJs`, does the `js` that stands there.
  void endWithJump(bool isJs);

  // Hands the trace to the block, and returns its first operation.
  const Operation* finish();

 private:
  void addMoves(const std::vector<SymbolicState::Write>& moves);

  TranslatedBlock& block_;
  SymbolicState& state_;
  std::vector<Operation> operations_;
  std::vector<std::pair<Exit*, size_t>> exits_;  // with the index of the operation each is from
};

}  // namespace fool
