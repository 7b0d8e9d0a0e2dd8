// The instructions that make and free blocks, and when the collector runs.

#include <algorithm>

#include "compiler/source/concat.h"
#include "machine/counting.h"
#include "machine/machine.h"

namespace fool {
namespace {

// In a large memory, collecting a heap smaller than this would cost more than it saves.
constexpr int64_t leastAllowance = 32'768;

}  // namespace

bool Machine::newObject() {
  const Word table = peek(0);
  const Word fields = peek(1);
  if (fields < 0) {
    return refuse(Code::NegativeArraySize, concat("an object cannot have ", fields, " fields"),
                  "`new` takes the field values, then their count, then the dispatch table");
  }
  if (fields > memory_.size() - registers_.sp - 2) return refuseUnderflow(int64_t{fields} + 2);
  const Word object = allocate(BlockKind::Collected, fields + 1, registers_.sp);
  if (object == Heap::noRoom) return false;

  Word* const words = memory_.words() + object;
  words[0] = table;
  std::copy_n(&peek(2), fields, words + 1);
  if (image_->flavour != Flavour::Svm18) std::reverse(words + 1, words + 1 + fields);
  registers_.sp += fields + 2;
  push(object);
  return true;
}

bool Machine::newCountedObject(Word vtable) {
  const auto layout = layoutOf(*image_, vtable);
  if (!layout) {
    return refuse(Code::BadAddress, "this vtable has no layout before it",
                  "put a `.word` for each field (1 for a reference, else 0) and a `.word` with "
                  "their number before its label");
  }
  const Word size = static_cast<Word>(layout->size()) + 1;
  const Word object = allocate(BlockKind::Object, size, registers_.sp - 1);
  if (object == Heap::noRoom) return false;
  initialiseObject(memory_.words() + object, vtable, *layout, image_->null());
  push(object);
  return true;
}

bool Machine::newArray(BlockKind kind) {
  const Word length = peek(0);
  if (length < 0) {
    return refuse(Code::NegativeArraySize, concat("an array cannot have length ", length),
                  "the length must be 0 or more");
  }
  const Word array = allocate(kind, int64_t{length} + 1, registers_.sp);
  if (array == Heap::noRoom) return false;
  initialiseArray(memory_.words() + array, length, holdsReferences(kind) ? image_->null() : 0);
  peek(0) = array;
  return true;
}

bool Machine::changeCount(Op op) {
  const Word block = peek(0);
  if (block != image_->null()) {
    const Word count = heap_.countAt(block);
    if (count == 0) return refuseBlock(block, "a counted object or array");
    if (op == Op::Retain && count == Heap::maxCount) {
      return refuse(Code::OutOfMemory, concat("a reference count cannot grow past ", count),
                    "each `retain` needs a `release`");
    }
    const Word change = op == Op::Retain ? 1 : -1;
    heap_.addToCount(block, change);
    if (observer_ != nullptr) observer_->countChanged(block, change);
    if (count + change == 0) {
      releaseLast(block, heap_, memory_.words(), *image_, releasing_, observer_);
    }
  }
  if (op == Op::Release) pop();
  return true;
}

// The block ends at or below `limit`. Faults if there is no room even after a collection.
Word Machine::allocate(BlockKind kind, int64_t size, Word limit) {
  Word address = Heap::noRoom;
  if (size <= limit) {
    const bool due = isCollected(kind) && heap_.collectionIsDue(static_cast<Word>(size));
    if (!due) address = tryAllocate(kind, static_cast<Word>(size), limit, false);
    if (address == Heap::noRoom && state_ == State::Running) {
      reclaim(due);
      address = tryAllocate(kind, static_cast<Word>(size), limit, true);
    }
  }
  if (address == Heap::noRoom) {
    if (state_ == State::Running) refuseMemory(size);
  } else if (observer_ != nullptr) {
    observer_->allocated(heap_.blockAt(address));
  }
  return address;
}

Word Machine::tryAllocate(BlockKind kind, Word size, Word limit, bool thorough) {
  Word& hp = registers_.hp;
  const Word address = heap_.allocate(kind, size, hp, std::min(limit, memory_.lowEnd()), thorough);
  if (address != Heap::noRoom || size > limit - hp) return address;

  // There is room above `hp`, but it has not been used before.
  if (!heap_.cover(hp + size)) {
    refuse(Code::OutOfMemory,
           concat("this computer cannot supply a heap of ", counted(hp + size, "word")),
           "make the program keep less data");
    return Heap::noRoom;
  }
  memory_.extendHeap(hp + size);
  return heap_.allocate(kind, size, hp, limit, thorough);
}

bool Machine::makeRoomToPush(Word words) {
  reclaim(false);
  return registers_.sp - registers_.hp >= words || refuseMemory(0);
}

// Frees what can be freed, and lowers `hp` if that empties the top of the heap.
void Machine::reclaim(bool collectionIsDue) {
  if (!collectionIsDue && !heap_.hasCollectedBlocks()) {
    heap_.merge(registers_.hp);
    return;
  }
  if (observer_ != nullptr) observer_->collectionStarts();
  collector_.mark(*this, heap_, observer_);
  planCollection(heap_.sweep(registers_.hp, observer_));
  progress_.lastCollectionStep = progress_.steps + 1;
}

// The next collection comes when the data in use has doubled, so that marking is paid for by
// allocation. Objects never move, so it comes sooner if need be, to leave the stack half the room.
void Machine::planCollection(Word wordsInUse) {
  const int64_t marking = int64_t{wordsInUse} + memory_.size() - registers_.sp;
  const int64_t room = registers_.sp - wordsInUse;
  heap_.allow(options_.gcStress ? 0 : std::min(std::max(marking, leastAllowance), room / 2));
}

}  // namespace fool
