#include "machine/collector.h"

#include <algorithm>
#include <span>

#include "machine/frames.h"
#include "machine/machine.h"

namespace fool {

struct Collector::Marking {
  // How far into an object other compilers' code may point and still keep it alive.
  static constexpr Word interiorReach = 64;

  Collector& collector;
  const Machine& machine;
  const Word* words;
  Heap& heap;
  HeapObserver* observer;

  FOOL_INLINE void reach(Word object) {
    if (!heap.mark(object)) return;
    collector.grey_.push_back(object);
    if (observer != nullptr) observer->marked(object);
  }

  // The collected object that `word` points at or into; otherwise something that is none.
  Word objectAround(Word word) const {
    if (!isBelow(word, heap.end())) return nullWord;
    Word start = word;
    const Word lowest = std::max(word - interiorReach, 0);
    while (start > lowest && heap.kindAt(start) == BlockKind::None) --start;
    return word < start + heap.blockAt(start).size ? start : nullWord;
  }

  void root(Word address, Word object) {
    if (!isCollected(heap.kindAt(object))) return;
    if (observer != nullptr) observer->foundRoot(address);
    roots.push_back(object);
  }

  void findMappedRoots() {
    const DebugInfo& debug = *machine.image().debug;
    for (auto frame = innermostFrame(machine); frame; frame = callerOf(machine, *frame)) {
      Word address = frame->top;
      for (SlotId slot = frame->map; slot; slot = debug.slots[slot].older, ++address) {
        if (debug.slots[slot].kind == WordKind::Reference) root(address, words[address]);
      }
    }
    const Registers& registers = machine.registers();
    if (machine.image().siteAt(registers.ip).rvIsReference) roots.push_back(registers.rv);
  }

  void guessRootsIn(Word begin, Word end) {
    for (Word address = begin; address < end; ++address) {
      root(address, objectAround(machine.load(address)));
    }
  }

  // The stack, the registers, and the parts of the heap that the collector does not manage.
  void guessRoots() {
    const Registers& registers = machine.registers();
    guessRootsIn(registers.sp, machine.memoryWords());
    for (const Word word : {registers.fp, registers.ra, registers.rv}) {
      roots.push_back(objectAround(word));
    }
    for (Word address = 0; address < registers.hp;) {
      const Block block = heap.blockAt(address);
      const Word end = address + std::max(block.size, 1);
      if (!isCollected(block.kind) && block.kind != BlockKind::Free) {
        guessRootsIn(address, end);
      }
      address = end;
    }
  }

  // Without frame maps, a program may keep references in any array.
  void followElements(const Block& array) {
    const bool exact = machine.image().hasFrameMaps();
    if (exact && !holdsReferences(array.kind)) return;
    for (const Word element : std::span(words + array.address + 1, array.size - 1)) {
      reach(exact ? element : objectAround(element));
    }
  }

  void followFields(const Block& object) {
    const Word* const start = words + object.address;
    // Objects of one class tend to come together.
    if (*start != lastTable || object.size != lastSize) learnClass(*start, object.size);
    if (isClassKnown) {
      for (const Word offset : referenceOffsets) reach(start[offset]);
    } else {
      for (Word offset = 1; offset < object.size; ++offset) reach(objectAround(start[offset]));
    }
  }

  void learnClass(Word table, Word size) {
    lastTable = table;
    lastSize = size;
    const Shape* const shape = collector.shapeOf(machine.image(), table);
    isClassKnown = shape != nullptr && static_cast<Word>(shape->fields.size()) == size - 1;
    referenceOffsets.clear();
    for (Word offset = 1; isClassKnown && offset < size; ++offset) {
      if (shape->fields[offset - 1].kind == WordKind::Reference) referenceOffsets.push_back(offset);
    }
  }

  void run() {
    if (machine.image().hasFrameMaps()) {
      findMappedRoots();
    } else {
      guessRoots();
    }
    for (const Word object : roots) reach(object);
    while (!collector.grey_.empty()) {
      const Block block = heap.collectedBlockAt(collector.grey_.back());
      collector.grey_.pop_back();
      isArray(block.kind) ? followElements(block) : followFields(block);
    }
  }

  std::vector<Word> roots = {};
  // Of the object whose fields were followed last.
  Word lastTable = 0;
  Word lastSize = 0;
  bool isClassKnown = false;
  std::vector<Word> referenceOffsets = {};
};

void Collector::mark(const Machine& machine, Heap& heap, HeapObserver* observer) {
  Marking{*this, machine, machine.memory().words(), heap, observer}.run();
}

const Shape* Collector::shapeOf(const Image& image, Word table) {
  if (!image.debug || !isBelow(table, image.size())) return nullptr;
  const auto& shapes = image.debug->shapes;
  if (shapeAt_.empty()) {
    shapeAt_.resize(image.code.size() + 1);
    for (const ShapeId id : shapes.keys()) {
      if (shapes[id].table) shapeAt_[image.labels[shapes[id].table].address] = id;
    }
  }
  return shapeAt_[table] ? &shapes[shapeAt_[table]] : nullptr;
}

}  // namespace fool
