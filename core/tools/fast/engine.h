#pragma once

// The fast engine. Stack code does very little in each instruction: to read one variable takes four
// of them, and each pushes or pops. So this engine translates a run of instructions, once, into a
// few larger operations that skip the words in between, and then runs those.
//
// It reads only the code words, so other compilers' assembly is as fast as ours. Anything unusual,
// such as a fault or a garbage collection, is left to Machine::step. That keeps one definition of
// each instruction, and both engines give the same results and the same step numbers.
// docs/performance.md describes the translation.

#include <cstdint>
#include <memory>
#include <vector>

#include "machine/machine.h"

namespace fool {

// Runs a machine exactly as Machine::step would, only faster.
class FastEngine {
 public:
  // Code is stepped the first `warmUp` times it is reached, since translating it costs more.
  explicit FastEngine(const Image& image, int warmUp = 12);
  FastEngine(FastEngine&&) noexcept;
  ~FastEngine();

  // Returns when the machine has made `untilStep` steps in all, or is no longer running.
  void run(Machine& machine, int64_t untilStep);

  // run() also returns when a step brings `ip` to one of these addresses. Changing them throws
  // away what has been translated.
  void setBreakpoints(const std::vector<Word>& addresses);

 private:
  // False if the next instruction is to be stepped.
  bool runBlocks(Machine& machine, int64_t untilStep);

  std::unique_ptr<class CodeCache> cache_;
};

}  // namespace fool
