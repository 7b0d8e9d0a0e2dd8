// Finds the objects and dispatch tables that a program lays out itself. Nothing marks where they
// begin or end: there are only the addresses that it kept (the anchors), and its words' origins.

#include <algorithm>

#include "tools/sanitizer/tracked_machine.h"

namespace fool::sanitizer {

size_t TrackedMachine::firstAnchorFrom(Word address) const {
  const std::vector<Anchor>& anchors = tracker.anchors();
  return std::partition_point(anchors.begin(), anchors.end(),
                              [=](const Anchor& anchor) { return anchor.address < address; }) -
         anchors.begin();
}

bool TrackedMachine::anchorsTable(size_t index) const {
  return tracker.originAt(tracker.anchors()[index].address).kind() == Kind::Label;
}

bool TrackedMachine::startsHeapTable(Word address) const {
  const size_t index = firstAnchorFrom(address);
  return index < tracker.anchors().size() && tracker.anchors()[index].address == address &&
         anchorsTable(index);
}

bool TrackedMachine::isInHeapTable(Word address) const {
  const size_t next = firstAnchorFrom(address + 1);
  return next > 0 && address < endOfTable(next - 1);
}

bool TrackedMachine::isManualObject(Word address) const {
  const auto block = manualBlockAt(address);
  return block && block->kind == ManualBlock::Kind::Object &&
         startsHeapTable(machine.load(address));
}

// An empty table has no words to show for itself. Then the order of the instructions must do:
// the course's `new` stores the table's address, and only afterwards takes the object's.
bool TrackedMachine::anchorsObject(size_t index) const {
  const Anchor& anchor = tracker.anchors()[index];
  const TrackedWord table = at(anchor.address);
  if (anchor.taken == Anchor::Taken::BeforeStore) {
    return table.is(Kind::Heap) && startsHeapTable(table.value);
  }
  const bool canBeAddress = table.is(Kind::Heap) || code().isPushedNumber(table.origin.madeAt());
  return canBeAddress && isBelow(table.value, anchor.address + 1);
}

// The address of an empty table is also that of what comes next, which may be a field.
bool TrackedMachine::isStray(size_t index) const {
  const std::vector<Anchor>& anchors = tracker.anchors();
  return !anchorsTable(index) && !anchorsObject(index) && index + 1 < anchors.size() &&
         anchorsObject(index + 1);
}

Word TrackedMachine::endOfTable(size_t index) const {
  const std::vector<Anchor>& anchors = tracker.anchors();
  Word end = anchors[index].address;
  const Word next = index + 1 < anchors.size() ? anchors[index + 1].address : registers().hp;
  // However many labels a loop may have stored, a table is no longer than the program.
  const Word limit = end + std::min(next - end, machine.image().size());
  while (end < limit && tracker.originAt(end).kind() == Kind::Label) ++end;
  return end;
}

Word TrackedMachine::startOfFields(size_t index) const {
  if (index == 0) return 0;
  const Word previous = tracker.anchors()[index - 1].address;
  if (anchorsTable(index - 1)) return endOfTable(index - 1);
  return isStray(index - 1) ? previous : previous + 1;
}

ManualBlock TrackedMachine::manualBlock(size_t index) const {
  const std::vector<Anchor>& anchors = tracker.anchors();
  const Word address = anchors[index].address;
  const bool isLast = index + 1 == anchors.size();
  ManualBlock block{.address = address, .start = address, .limit = machine.memoryWords()};
  if (!isLast && (anchorsTable(index + 1) || anchorsObject(index + 1))) {
    block.limit = anchors[index + 1].address;
  }

  if (anchorsTable(index)) {
    block.start = startOfFields(index);
    block.end = endOfTable(index);
    block.kind = block.start < address ? ManualBlock::Kind::Bundled : ManualBlock::Kind::Table;
  } else if (anchorsObject(index)) {
    block.start = startOfFields(index);
    block.end = address + 1;
    block.kind = ManualBlock::Kind::Object;
  } else {
    block.end = isLast ? std::max(registers().hp, address + 1) : anchors[index + 1].address;
  }
  return block;
}

std::optional<ManualBlock> TrackedMachine::manualBlockFrom(Word from) const {
  size_t index = firstAnchorFrom(from);
  if (index == tracker.anchors().size()) return std::nullopt;
  if (isStray(index)) ++index;
  return manualBlock(index);
}

// Classes are declared before much else is on the heap, so there is no need to look far.
std::vector<ManualBlock> TrackedMachine::heapTables() const {
  constexpr int mostBlocks = 2000;
  std::vector<ManualBlock> tables;
  auto block = manualBlockFrom(0);
  for (int seen = 0; block && seen < mostBlocks;
       ++seen, block = manualBlockFrom(block->address + 1)) {
    if (block->kind == ManualBlock::Kind::Table) tables.push_back(*block);
  }
  return tables;
}

std::optional<ManualBlock> TrackedMachine::manualBlockAt(Word address) const {
  const auto block = manualBlockFrom(address);
  return block && block->address == address ? block : std::nullopt;
}

}  // namespace fool::sanitizer
