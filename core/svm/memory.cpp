#include "svm/memory.h"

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

void Memory::store(Word address, Word value, Word sp) {
  const bool untouched = address >= lowEnd_ && address < highStart_;
  const bool nextToHeap = address == lowEnd_ && address < sp;
  if (untouched || nextToHeap) extendHeap(address + 1);
  words_[address] = value;
}

void Memory::extendHeap(Word end) {
  if (end <= lowEnd_) return;
  const Word cleared = std::min(end + clearAhead, highStart_);
  std::fill(words_ + lowEnd_, words_ + cleared, 0);
  lowEnd_ = std::max(cleared, end);
  highStart_ = std::max(highStart_, end);
}

Memory::Saved Memory::save(Word from) const {
  return {{words_, words_ + lowEnd_},
          {words_ + from, words_ + size_},
          highStart_,
          forgotten_ || from > highStart_};
}

void Memory::restore(const Saved& saved) {
  std::copy(saved.low.begin(), saved.low.end(), words_);
  std::copy_backward(saved.high.begin(), saved.high.end(), words_ + size_);
  lowEnd_ = static_cast<Word>(saved.low.size());
  highStart_ = saved.highStart;
  forgotten_ = saved.forgotten;
}

}  // namespace fool
