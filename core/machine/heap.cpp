#include "machine/heap.h"

#include <algorithm>

namespace fool {
namespace {

constexpr Word coverAhead = 1024;

}  // namespace

std::optional<Block> Heap::nextBlock(Word address) const {
  for (address = std::max(address, 0); address < books_.end; ++address) {
    if (kindAt(address) != BlockKind::None) return blockAt(address);
  }
  return std::nullopt;
}

bool Heap::cover(Word end) {
  if (end <= covered_) return true;
  const Word wanted = end + coverAhead;
  if (wanted > capacity_) {
    const Word capacity = wanted + wanted / 2;
    Word* const tags = static_cast<Word*>(std::realloc(tags_, sizeof(Word) * capacity));
    if (tags == nullptr) return false;
    static_cast<void>(owner_.release());  // NOLINT(bugprone-unused-return-value): realloc took it
    owner_.reset(tags);
    tags_ = tags;
    capacity_ = capacity;
  }
  std::fill(tags_ + covered_, tags_ + wanted, 0);
  covered_ = wanted;
  return true;
}

Word Heap::takeElsewhere(Word size, Word& hp, Word limit, bool thorough) {
  std::optional<FreeList::Run> run = books_.freeList.take(size, thorough);
  // A merge walks the whole heap, so it waits until enough has been freed to pay for that.
  if (!run && books_.freedSinceMerge > books_.end / 2) {
    merge(hp);
    run = books_.freeList.take(size, thorough);
  }
  if (run) {
    if (books_.current.size > 0) books_.freeList.add(books_.current);
    books_.current = *run;
    return takeFromCurrent(size);
  }

  if (size > std::min(limit, covered_) - hp) return noRoom;
  hp += size;
  books_.end = hp;
  return hp - size;
}

Word Heap::sweep(Word& hp, HeapObserver* observer) {
  ++books_.counts.collections;
  return rebuild(hp, true, observer);
}

// Walks the heap from the bottom, and makes a new free list of the gaps between what stays.
Word Heap::rebuild(Word& hp, bool sweeping, HeapObserver* observer) {
  books_.freeList.clear();
  books_.current = {};
  books_.freedSinceMerge = 0;
  const Word end = books_.end;
  Word gapStart = 0;
  Word inUse = hp - end;
  int64_t swept = 0;
  Word* const tags = tags_;
  const Word kept = sweeping ? flag : kindMask;  // a block with any of these bits stays
  for (Word address = 0; address < end;) {
    const Word tag = tags[address];
    const bool collected = isCollected(kindOf(tag));
    const bool dead = collected && (tag & kept) == 0;
    if (dead || kindOf(tag) == BlockKind::Free) {
      if (dead && observer != nullptr) observer->freed(collectedBlockAt(address));
      swept += dead ? 1 : 0;
      tags[address] = 0;
      address += numberOf(tag);
      continue;
    }
    if (collected) tags[address] = tag & ~flag;
    if (gapStart < address) addFree({gapStart, address - gapStart});
    const Word size = collected ? numberOf(tag) : std::max(blockAt(address).size, 1);
    inUse += size;
    address += size;
    gapStart = address;
  }
  if (hp == end) {
    hp = books_.end = gapStart;
  } else if (gapStart < end) {
    addFree({gapStart, end - gapStart});
  }
  books_.freeList.reverse();  // low addresses first, so that the top of the heap can empty
  books_.counts.freed += swept;
  books_.collectedBlocks -= swept;
  return inUse;
}

void Heap::restore(const Books& books) {
  if (books.end < books_.end) std::fill(tags_ + books.end, tags_ + books_.end, 0);
  books_ = books;
}

}  // namespace fool
