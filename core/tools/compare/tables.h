#pragma once

#include <vector>

#include "tools/compare/alignment.h"

namespace fool::comparison {

// A dispatch table of the assembly, on the heap or in the code.
struct DispatchTable {
  Word address = 0;
  bool isOnHeap = false;
  std::vector<Word> entries;
};

// Those that the run has so far, by address.
std::vector<DispatchTable> tablesIn(const sanitizer::TrackedMachine& tracked);

// How many entries the table lacks, has too many or has wrong, if it is the class's.
size_t flawsOf(const DispatchTable& table, ClassId id, const SourceIndex& sourceIndex,
               const Alignment& alignment);

}  // namespace fool::comparison
