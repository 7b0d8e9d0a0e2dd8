#include "tools/compare/tables.h"

#include <algorithm>

namespace fool::comparison {

std::vector<DispatchTable> tablesIn(const sanitizer::TrackedMachine& tracked) {
  std::vector<DispatchTable> tables;
  const Image& image = tracked.machine.image();
  for (const sanitizer::CodeMap::Place& place : tracked.code().places()) {
    if (!tracked.code().holdsData(place.address)) continue;
    const Word* const first = image.code.data() + place.address;
    tables.push_back(
        {place.address, false, {first, first + tracked.code().tableSize(place.address)}});
  }
  for (const sanitizer::ManualBlock& block : tracked.heapTables()) {
    tables.push_back({block.address, true});
    for (Word entry = block.address; entry < block.end; ++entry) {
      tables.back().entries.push_back(tracked.machine.load(entry));
    }
  }
  return tables;
}

size_t flawsOf(const DispatchTable& table, ClassId id, const SourceIndex& sourceIndex,
               const Alignment& alignment) {
  const std::vector<FunctionId>& methods = sourceIndex.names.classes[id].methods;
  size_t flaws = std::max(methods.size(), table.entries.size());
  for (size_t slot = 0; slot < std::min(methods.size(), table.entries.size()); ++slot) {
    if (alignment.entryOf(SourceIndex::bodyOf(methods[slot])) == table.entries[slot]) --flaws;
  }
  return flaws;
}

}  // namespace fool::comparison
