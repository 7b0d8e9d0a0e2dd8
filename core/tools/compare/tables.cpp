#include "tools/compare/tables.h"

#include <algorithm>

namespace fool::comparison {

std::vector<DispatchTable> tablesIn(const sanitizer::Scene& scene) {
  std::vector<DispatchTable> tables;
  const Image& image = scene.machine.image();
  for (const sanitizer::CodeMap::Place& place : scene.code().places()) {
    if (!scene.code().holdsData(place.address)) continue;
    const Word* const first = image.code.data() + place.address;
    tables.push_back(
        {place.address, false, {first, first + scene.code().tableSize(place.address)}});
  }
  for (const sanitizer::HandBlock& block : scene.heapTables()) {
    tables.push_back({block.address, true});
    for (Word entry = block.address; entry < block.end; ++entry) {
      tables.back().entries.push_back(scene.machine.load(entry));
    }
  }
  return tables;
}

size_t flawsOf(const DispatchTable& table, ClassId id, const Outline& outline,
               const Alignment& alignment) {
  const std::vector<FunctionId>& methods = outline.model.classes[id].methods;
  size_t flaws = std::max(methods.size(), table.entries.size());
  for (size_t slot = 0; slot < std::min(methods.size(), table.entries.size()); ++slot) {
    if (alignment.entryOf(Outline::bodyOf(methods[slot])) == table.entries[slot]) --flaws;
  }
  return flaws;
}

}  // namespace fool::comparison
