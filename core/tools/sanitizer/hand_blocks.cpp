// Finds the objects and dispatch tables that a program lays out itself. Nothing marks where they
// begin or end: there are only the addresses that it kept (the anchors), and its words' origins.

#include <algorithm>

#include "tools/sanitizer/scene.h"

namespace fool::sanitizer {

size_t Scene::firstAnchorFrom(Word address) const {
  const std::vector<Anchor>& anchors = tracker.anchors();
  return std::partition_point(anchors.begin(), anchors.end(),
                              [=](const Anchor& anchor) { return anchor.address < address; }) -
         anchors.begin();
}

bool Scene::anchorsTable(size_t index) const {
  return tracker.originAt(tracker.anchors()[index].address).kind() == Kind::Label;
}

bool Scene::startsHeapTable(Word address) const {
  const size_t index = firstAnchorFrom(address);
  return index < tracker.anchors().size() && tracker.anchors()[index].address == address &&
         anchorsTable(index);
}

bool Scene::isInHeapTable(Word address) const {
  const size_t next = firstAnchorFrom(address + 1);
  return next > 0 && address < endOfTable(next - 1);
}

bool Scene::isHandObject(Word address) const {
  const auto block = handBlockAt(address);
  return block && block->kind == HandBlock::Kind::Object && startsHeapTable(machine.load(address));
}

// An empty table has no words to show for itself. Then the order of the instructions must do:
// the course's `new` stores the table's address, and only afterwards takes the object's.
bool Scene::anchorsObject(size_t index) const {
  const Anchor& anchor = tracker.anchors()[index];
  const TrackedWord table = at(anchor.address);
  if (anchor.taken == Anchor::Taken::BeforeStore) {
    return table.is(Kind::Heap) && startsHeapTable(table.value);
  }
  const bool canBeAddress = table.is(Kind::Heap) || code().isPushedNumber(table.origin.madeAt());
  return canBeAddress && isBelow(table.value, anchor.address + 1);
}

// The address of an empty table is also that of what comes next, which may be a field.
bool Scene::isStray(size_t index) const {
  const std::vector<Anchor>& anchors = tracker.anchors();
  return !anchorsTable(index) && !anchorsObject(index) && index + 1 < anchors.size() &&
         anchorsObject(index + 1);
}

Word Scene::endOfTable(size_t index) const {
  const std::vector<Anchor>& anchors = tracker.anchors();
  Word end = anchors[index].address;
  const Word next = index + 1 < anchors.size() ? anchors[index + 1].address : registers().hp;
  // However many labels a loop may have stored, a table is no longer than the program.
  const Word limit = end + std::min(next - end, machine.image().size());
  while (end < limit && tracker.originAt(end).kind() == Kind::Label) ++end;
  return end;
}

Word Scene::startOfFields(size_t index) const {
  if (index == 0) return 0;
  const Word previous = tracker.anchors()[index - 1].address;
  if (anchorsTable(index - 1)) return endOfTable(index - 1);
  return isStray(index - 1) ? previous : previous + 1;
}

HandBlock Scene::handBlock(size_t index) const {
  const std::vector<Anchor>& anchors = tracker.anchors();
  const Word address = anchors[index].address;
  const bool isLast = index + 1 == anchors.size();
  HandBlock block{.address = address, .start = address, .limit = machine.memoryWords()};
  if (!isLast && (anchorsTable(index + 1) || anchorsObject(index + 1))) {
    block.limit = anchors[index + 1].address;
  }

  if (anchorsTable(index)) {
    block.start = startOfFields(index);
    block.end = endOfTable(index);
    block.kind = block.start < address ? HandBlock::Kind::Bundled : HandBlock::Kind::Table;
  } else if (anchorsObject(index)) {
    block.start = startOfFields(index);
    block.end = address + 1;
    block.kind = HandBlock::Kind::Object;
  } else {
    block.end = isLast ? std::max(registers().hp, address + 1) : anchors[index + 1].address;
  }
  return block;
}

std::optional<HandBlock> Scene::handBlockFrom(Word from) const {
  size_t index = firstAnchorFrom(from);
  if (index == tracker.anchors().size()) return std::nullopt;
  if (isStray(index)) ++index;
  return handBlock(index);
}

// Classes are declared before much else is on the heap, so there is no need to look far.
std::vector<HandBlock> Scene::heapTables() const {
  constexpr int mostBlocks = 2000;
  std::vector<HandBlock> tables;
  auto block = handBlockFrom(0);
  for (int seen = 0; block && seen < mostBlocks;
       ++seen, block = handBlockFrom(block->address + 1)) {
    if (block->kind == HandBlock::Kind::Table) tables.push_back(*block);
  }
  return tables;
}

std::optional<HandBlock> Scene::handBlockAt(Word address) const {
  const auto block = handBlockFrom(address);
  return block && block->address == address ? block : std::nullopt;
}

}  // namespace fool::sanitizer
