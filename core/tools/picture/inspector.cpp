#include "tools/picture/inspector.h"

#include <algorithm>

#include "compiler/source/concat.h"
#include "tools/picture/sentence.h"

namespace fool {

std::string_view typeOfArray(BlockKind kind) {
  return holdsReferences(kind) ? "array" : "int[]";
}

void Inspector::explain(std::string& /*text*/, std::string& explanation) const {
  explanation = explainNext(*this);
}

ObjectView Inspector::block(const Block& block, int32_t maxWords,
                            std::string_view arrayType) const {
  ObjectView object{block.address, block.address, block.size};
  object.isArray = isArray(block.kind);
  if (object.isArray) {
    object.type = arrayType.ends_with("[]") ? arrayType : typeOfArray(block.kind);
  } else {
    object.table = machine().load(block.address);
    object.type = classOf(*object.table);
  }
  if (!isCollected(block.kind)) object.count = block.count;

  const Word shown = std::min(block.size - 1, maxWords);
  object.words.omitted = block.size - 1 - shown;
  for (Word index = 0; index < shown; ++index) {
    WordView& word = object.words.shown.emplace_back(member(object, index));
    if (object.isArray) word.name = concat("[", index, "]");
  }
  return object;
}

std::optional<ObjectView> Inspector::objectAt(Word address, int32_t maxWords,
                                              std::string_view arrayType) const {
  const Heap& heap = machine().heap();
  if (heap.isLive(address)) return block(heap.blockAt(address), maxWords, arrayType);
  std::optional<ObjectView> laid = laidObjectFrom(address, maxWords);
  if (laid && laid->address != address) laid.reset();
  return laid;
}

std::optional<ObjectView> Inspector::objectAround(Word address) const {
  constexpr Word fieldsNamed = 256;
  if (address >= machine().registers().hp) return std::nullopt;
  const Heap& heap = machine().heap();
  for (Word start = address; start >= 0 && address - start <= fieldsNamed; --start) {
    if (heap.kindAt(start) == BlockKind::None) continue;
    if (!heap.isLive(start) || address - start >= heap.blockAt(start).size) break;
    return block(heap.blockAt(start), address - start);
  }
  std::optional<ObjectView> laid = laidObjectFrom(address, fieldsNamed);
  if (laid && (address < laid->start || address >= laid->start + laid->size)) laid.reset();
  return laid;
}

}  // namespace fool
