#pragma once

#include <cstdint>
#include <vector>

#include "machine/machine.h"
#include "tools/fast/code_cache.h"

namespace fool {

// One stretch of running blocks: the parts of a machine that operations use, and how far they are.
struct Burst {
  const CodeCache& cache;
  const Memory& memory;
  Heap& heap;
  Word& hp;
  std::vector<Word>& releasing;
  std::vector<Word>& output;
  Machine::Progress& progress;

  Word sp;          // when the present block was entered
  int32_t fuel;     // no block is entered once this is below 0; each step uses 1
  int64_t horizon;  // the step count at which the fuel is 0
  Word lastResult = 0;
};

// Sets the slots that a block expects to find under the stack. `base` is its slot 0.
inline void prepareSlots(Word* base, Word sp, Word fp, Word ra, Word rv) {
  base[slots::zero] = 0;
  base[slots::sp] = sp;
  base[slots::fp] = fp;
  base[slots::ra] = ra;
  base[slots::rv] = rv;
}

// Runs operations from `first` on, from block to block, until one takes an exit.
const Exit& execute(Burst& burst, const Operation* first);

}  // namespace fool
