#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "machine/opcode.h"

namespace fool {

// A copy of a short stretch of memory. Its words never change, so checkpoints can share it.
class Chunk {
 public:
  static constexpr size_t maxWords = 4096;

  // While it lives, the chunk's size is part of `totalBytes`.
  Chunk(std::span<const Word> words, size_t& totalBytes);
  Chunk(const Chunk&) = delete;
  ~Chunk();

  bool holds(std::span<const Word> words) const;
  void copyTo(Word* words) const;
  // Trades time for room: the same words in fewer bytes, if they follow any pattern.
  void pack();
  size_t bytes() const;

 private:
  size_t size_;
  // If both are empty, every word is `first_`: so are fresh arrays, and the tags of large ones.
  std::vector<Word> plain_;
  std::vector<uint8_t> packed_;
  Word first_;
  int stride_ = 0;  // 0 until pack() has been tried
  size_t& totalBytes_;
};

}  // namespace fool
