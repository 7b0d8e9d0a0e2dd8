#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "machine/image.h"
#include "tools/fast/operation.h"
#include "tools/fast/symbolic_state.h"

namespace fool {

struct TranslatedBlock;

// A way out of a trace, with the state of the machine there.
struct Exit : Operation {
  enum class Reason : uint8_t {
    Step,      // the next instruction is for the stepping engine
    Boundary,  // the next block cannot be entered now
    Branch,    // a path that has not been translated yet
    Guess,     // a word of the stack decides where to go, and it is none of the values seen so far
  };

  Reason reason = Reason::Step;
  SymbolicState state;
  TranslatedBlock* block = nullptr;
  Operation* from = nullptr;         // the operation to redirect, once there is a trace to go to
  const Operation* trace = nullptr;  // the start of the trace that has that operation
};

struct TranslatedBlock : BlockEntry {
  Word address = 0;
  int translatedSteps = 0;
  std::vector<std::vector<Operation>> traces;
  std::vector<std::unique_ptr<Exit>> exits;
};

// The blocks that have been translated, by the address they are entered at.
class CodeCache {
 public:
  CodeCache(const Image& image, int warmUp);

  const Image& image() const { return image_; }
  // For each code address, a block's entry, or one that lets nobody in.
  const BlockEntry* const* entries() const { return entries_.data(); }

  bool isBreakpoint(Word address) const { return breakpoints_[address] != 0; }
  void setBreakpoints(const std::vector<Word>& addresses);

  // A block to run from this state; null if the code is not worth translating yet.
  const BlockEntry* blockFor(Word ip, Word sp, Word fp, Word stackWords);
  // Translates the path on from a Branch or a Guess that has just been taken, in the block whose
  // slot 0 is `base`. Returns the operation to go on with; null if the cache is full.
  const Operation* grow(const Exit& exit, const Word* base, Word stackWords);

 private:
  void clear();

  const Image& image_;
  uint8_t warmUp_;
  std::vector<const BlockEntry*> entries_;
  std::vector<uint8_t> visits_;
  std::vector<uint8_t> breakpoints_;
  std::vector<std::unique_ptr<TranslatedBlock>> blocks_;
  size_t operations_ = 0;
};

}  // namespace fool
