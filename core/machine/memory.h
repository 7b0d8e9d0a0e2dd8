#pragma once

#include <cstdlib>
#include <memory>

#include "machine/opcode.h"

namespace fool {

// Words from malloc, which neither touches them nor throws when the host has no more.
struct FreeWords {
  void operator()(Word* words) const { std::free(words); }
};
using RawWords = std::unique_ptr<Word, FreeWords>;

// Data memory. It reads as if it began all zero, but the host's memory is touched only when used:
//
//   0             lowEnd            highStart          sp            size
//   | heap, stores |    untouched    |   popped words   |    stack    |
//
// The fast engine does not write words that are popped at once, and checkpoints leave them out.
// The popped words are then "forgotten"; Machine::recallPoppedWords says what happens next.
class Memory {
 public:
  // What a checkpoint keeps, besides the words.
  struct Bounds {
    Word lowEnd = 0;
    Word highStart = 0;
    Word firstSaved = 0;  // of the words at the top
    bool forgotten = false;
  };

  // Has size 0 if the host cannot supply that many words.
  explicit Memory(Word size);

  Word size() const { return size_; }
  bool contains(Word address) const { return isBelow(address, size_); }
  Word lowEnd() const { return lowEnd_; }
  Word highStart() const { return highStart_; }
  // For the heap and the stack, which are never in the untouched part.
  Word* words() const { return words_; }

  Word load(Word address) const {
    return address >= lowEnd_ && address < highStart_ ? 0 : words_[address];
  }
  void store(Word address, Word value, Word sp) {
    const bool untouched = address >= lowEnd_ && address < highStart_;
    const bool nextToHeap = address == lowEnd_ && address < sp;
    if (untouched || nextToHeap) extendHeap(address + 1);
    words_[address] = value;
  }

  // Each makes room for the stack down to `start`, or for the heap up to `end`.
  void extendStack(Word start) {
    if (start >= highStart_) return;
    highStart_ = start;
    if (start < lowEnd_) lowEnd_ = start;
  }
  void extendHeap(Word end);

  void forgetPopped() { forgotten_ = true; }
  // Whether any of the words [begin, end) is forgotten.
  bool hasForgotten(Word begin, Word end, Word sp) const {
    return forgotten_ && highStart_ < sp && begin < sp && end > highStart_;
  }

  // For a checkpoint that keeps the top of memory from `firstSaved` up.
  Bounds save(Word firstSaved) const {
    return {lowEnd_, highStart_, firstSaved, forgotten_ || firstSaved > highStart_};
  }
  void restore(const Bounds& bounds);

 private:
  RawWords owner_;
  Word* words_;
  Word size_;
  Word lowEnd_ = 0;
  Word highStart_;
  bool forgotten_ = false;
};

}  // namespace fool
