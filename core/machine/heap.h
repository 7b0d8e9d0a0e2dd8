#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "machine/free_list.h"
#include "machine/memory.h"
#include "machine/opcode.h"

namespace fool {

enum class BlockKind : uint8_t {
  None,  // no block starts at this word
  Free,
  Collected,  // an object made by `new`
  CollectedArray,
  CollectedRefArray,
  Object,    // counted, made by `alloc`
  Array,     // counted
  RefArray,  // counted
};

constexpr bool isCollected(BlockKind kind) {
  return kind >= BlockKind::Collected && kind < BlockKind::Object;
}
constexpr bool isArray(BlockKind kind) {
  return kind > BlockKind::Collected && kind != BlockKind::Object;
}
// Whether it is an array of references.
constexpr bool holdsReferences(BlockKind kind) {
  return kind == BlockKind::CollectedRefArray || kind == BlockKind::RefArray;
}

// A stretch of the heap. Its first word is its dispatch table's address, or an array's length.
struct Block {
  Word address = 0;
  Word size = 0;
  BlockKind kind = BlockKind::None;
  Word count = 0;  // of references, if it is counted

  bool operator==(const Block&) const = default;
};

// Counts of objects and arrays.
struct HeapCounts {
  int64_t allocated = 0;
  int64_t freed = 0;
  int64_t collections = 0;

  bool operator==(const HeapCounts&) const = default;
};

// Hears what the stepping engine does to the heap.
class HeapObserver {
 public:
  virtual ~HeapObserver() = default;

  // By `sw` or `astore`, which may also reach the stack.
  virtual void stored(Word /*address*/, Word /*oldValue*/) {}
  // Its words are written next.
  virtual void allocated(const Block& /*block*/) {}
  virtual void countChanged(Word /*block*/, Word /*change*/) {}

  // Nothing has changed yet.
  virtual void collectionStarts() {}
  // The word of memory at `address` keeps an object alive. All roots come before any mark.
  virtual void foundRoot(Word /*address*/) {}
  virtual void marked(Word /*object*/) {}
  // Swept, or released for the last time. Its words are still there.
  virtual void freed(const Block& /*block*/) {}
};

// Which words of the heap are blocks, and which are free. This is kept in a table beside the
// machine's memory, a tag for each word, so that no program can damage it. Words that a program
// claims with `shp` belong to no block.
class Heap {
 public:
  static constexpr Word noRoom = -1;

  // What a checkpoint keeps, besides the tags.
  struct Books {
    FreeList freeList;
    FreeList::Run current;  // allocation moves through this run before it takes another
    Word end = 0;
    int64_t freedSinceMerge = 0;  // words
    int64_t allowance = 0;        // words that may be taken before the next collection
    int64_t collectedBlocks = 0;
    HeapCounts counts;
  };

  // The end of the last block.
  Word end() const { return books_.end; }
  const HeapCounts& counts() const { return books_.counts; }
  // Any address may be asked about.
  BlockKind kindAt(Word address) const { return kindOf(tagAt(address)); }
  // Whether an object or array that has not been freed starts here.
  bool isLive(Word address) const { return kindAt(address) > BlockKind::Free; }
  // The block or free run that starts here; its kind is None if there is none.
  Block blockAt(Word address) const {
    const Word tag = tagAt(address);
    const BlockKind kind = kindOf(tag);
    if (kind == BlockKind::None) return {address};
    if (kind < BlockKind::Object) return {address, numberOf(tag), kind};
    return {address, (tag & flag) != 0 ? numberOf(tags_[address + 1]) : 1, kind, numberOf(tag)};
  }
  // For an address where a collected block is known to start.
  Block collectedBlockAt(Word address) const {
    return {address, numberOf(tags_[address]), kindOf(tags_[address])};
  }
  // The first block or free run that starts at `address` or later. Free runs may be neighbours.
  std::optional<Block> nextBlock(Word address) const;

  // Takes free words, or else raises `hp` as far as `limit` and the tags allow.
  Word allocate(BlockKind kind, Word size, Word& hp, Word limit, bool thorough = false) {
    const Word address = take(size, hp, limit, thorough);
    if (address == noRoom) return noRoom;
    ++books_.counts.allocated;
    if (isCollected(kind)) {
      tags_[address] = tagOf(kind, size);
      books_.allowance -= size;
      ++books_.collectedBlocks;
    } else if (size == 1) {
      tags_[address] = tagOf(kind, 1);
    } else {
      tags_[address] = tagOf(kind, 1) | flag;
      tags_[address + 1] = tagOf(BlockKind::None, size);
    }
    return address;
  }
  // An object in the course's layout is no block, but it is counted all the same.
  void countLaidObject() { ++books_.counts.allocated; }
  // Makes tags for the words up to `end`; false if the host has no memory for them.
  bool cover(Word end);
  // Joins neighbouring free runs, and lowers `hp` if the last of them reaches it.
  void merge(Word& hp) { rebuild(hp, false, nullptr); }

  // Reference counts. Any address may be given: the count of anything but a counted block is 0.
  static constexpr Word maxCount = (1 << 28) - 1;
  Word countAt(Word address) const {
    const Word tag = tagAt(address);
    return kindOf(tag) >= BlockKind::Object ? numberOf(tag) : 0;
  }
  void addToCount(Word address, Word change) {
    tags_[address] = wrappingAdd(tags_[address], change * (1 << numberShift));
  }
  void freeCounted(const Block& block) {
    if (block.size > 1) tags_[block.address + 1] = 0;
    addFree({block.address, block.size});
    books_.freedSinceMerge += block.size;
    ++books_.counts.freed;
  }

  // Mark and sweep.
  bool hasCollectedBlocks() const { return books_.collectedBlocks > 0; }
  bool collectionIsDue(Word size) const { return books_.allowance < size; }
  void allow(int64_t words) { books_.allowance = words; }
  // True if this is a collected block that was not marked before.
  bool mark(Word address) {
    const Word tag = tagAt(address);
    if (!isCollected(kindOf(tag)) || (tag & flag) != 0) return false;
    tags_[address] |= flag;
    return true;
  }
  // Frees the collected blocks that are not marked, and merges. Returns the words still in use.
  Word sweep(Word& hp, HeapObserver* observer);

  const Books& books() const { return books_; }
  std::span<Word> tags() const { return {tags_, static_cast<size_t>(books_.end)}; }
  // For books that this same heap had. The caller then puts back the tags.
  void restore(const Books& books);

 private:
  // A tag is a number, a flag and a kind. In a free or collected block the number is the size and
  // the flag is the mark. In a counted block the number is the count, and the flag says that the
  // block has a second word, whose tag holds the size.
  static constexpr Word kindMask = 7;
  static constexpr Word flag = 8;
  static constexpr int numberShift = 4;

  static Word tagOf(BlockKind kind, Word number) {
    return static_cast<Word>(static_cast<uint32_t>(number) << numberShift) |
           static_cast<Word>(kind);
  }
  static BlockKind kindOf(Word tag) { return static_cast<BlockKind>(tag & kindMask); }
  static Word numberOf(Word tag) {
    return static_cast<Word>(static_cast<uint32_t>(tag) >> numberShift);
  }
  Word tagAt(Word address) const { return isBelow(address, covered_) ? tags_[address] : 0; }

  void addFree(FreeList::Run run) {
    tags_[run.start] = tagOf(BlockKind::Free, run.size);
    books_.freeList.add(run);
  }
  Word take(Word size, Word& hp, Word limit, bool thorough) {
    if (books_.current.size >= size) return takeFromCurrent(size);
    if (const auto run = books_.freeList.takeExact(size)) return run->start;
    return takeElsewhere(size, hp, limit, thorough);
  }
  Word takeFromCurrent(Word size) {
    FreeList::Run& run = books_.current;
    const Word address = run.start;
    run = {address + size, run.size - size};
    if (run.size > 0) tags_[run.start] = tagOf(BlockKind::Free, run.size);
    return address;
  }
  Word takeElsewhere(Word size, Word& hp, Word limit, bool thorough);
  Word rebuild(Word& hp, bool sweeping, HeapObserver* observer);

  Books books_;
  RawWords owner_;
  Word* tags_ = nullptr;
  Word covered_ = 0;  // tags that are initialised
  Word capacity_ = 0;
};

}  // namespace fool
