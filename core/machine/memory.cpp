#include "machine/memory.h"

#include <algorithm>

namespace fool {
namespace {

// The heap's part is cleared a page ahead, so that the fast engine seldom has to stop for it.
constexpr Word clearAhead = 1024;

}  // namespace

Memory::Memory(Word size)
    : owner_(static_cast<Word*>(std::malloc(sizeof(Word) * std::max(size, 1)))),
      words_(owner_.get()),
      size_(owner_ ? std::max(size, 0) : 0),
      highStart_(size_) {}

void Memory::extendHeap(Word end) {
  if (end <= lowEnd_) return;
  const Word cleared = std::min(end + clearAhead, highStart_);
  std::fill(words_ + lowEnd_, words_ + cleared, 0);
  lowEnd_ = std::max(cleared, end);
  highStart_ = std::max(highStart_, end);
}

void Memory::restore(const Bounds& bounds) {
  lowEnd_ = bounds.lowEnd;
  highStart_ = bounds.highStart;
  forgotten_ = bounds.forgotten;
}

}  // namespace fool
