#include "tools/history/chunk.h"

#include <algorithm>
#include <array>

// A heap is mostly objects of one size in a row, and a stack frames of one size, so a word is
// usually close to the word one stride before it. A packed chunk holds only those differences:
// first a two-bit tag for each, which says whether it takes 0, 1, 2 or 4 bytes, then the bytes.

namespace fool {
namespace {

constexpr int maxStride = 24;
constexpr size_t tagsInByte = 4;
constexpr size_t bytesOfTag[] = {0, 1, 2, 4};
constexpr uint32_t maskOfTag[] = {0, 0xff, 0xffff, 0xffffffff};
// Four bytes are always read and written, whatever the tag: that is quicker than choosing.
constexpr size_t slackBytes = 4;

bool allAlike(std::span<const Word> words) {
  return std::equal(words.begin() + 1, words.end(), words.begin());
}

uint32_t prediction(const Word* words, size_t index, size_t stride) {
  return index < stride ? 0 : static_cast<uint32_t>(words[index - stride]);
}

// The sign goes to the lowest bit, so that small negative differences are small too.
uint32_t differenceAt(const Word* words, size_t index, size_t stride) {
  const uint32_t difference =
      static_cast<uint32_t>(words[index]) - prediction(words, index, stride);
  return (difference << 1) ^ (0 - (difference >> 31));
}

unsigned tagOf(uint32_t difference) {
  return unsigned{difference > 0} + unsigned{difference > 0xff} + unsigned{difference > 0xffff};
}

size_t tagBytes(size_t words) {
  return (words + tagsInByte - 1) / tagsInByte;
}

// Judged on the chunk's last few words.
int bestStride(std::span<const Word> words) {
  const size_t first = words.size() - std::min<size_t>(words.size(), 48);
  int best = 1;
  size_t leastBytes = SIZE_MAX;
  for (int stride = 1; stride <= maxStride; ++stride) {
    size_t bytes = 0;
    for (size_t i = first; i < words.size(); ++i) {
      bytes += bytesOfTag[tagOf(differenceAt(words.data(), i, stride))];
    }
    if (bytes < leastBytes) {
      leastBytes = bytes;
      best = stride;
    }
  }
  return best;
}

std::vector<uint8_t> packWords(std::span<const Word> words, size_t stride) {
  std::vector<uint8_t> bytes(tagBytes(words.size()) + words.size_bytes() + slackBytes);
  uint8_t* const tags = bytes.data();
  uint8_t* next = tags + tagBytes(words.size());
  for (size_t i = 0; i < words.size(); ++i) {
    const uint32_t difference = differenceAt(words.data(), i, stride);
    const unsigned tag = tagOf(difference);
    tags[i / tagsInByte] |= tag << (i % tagsInByte * 2);
    for (int byte = 0; byte < 4; ++byte) next[byte] = difference >> (8 * byte);
    next += bytesOfTag[tag];
  }
  return {tags, next + slackBytes};
}

void unpackWords(const uint8_t* tags, size_t stride, Word* words, size_t count) {
  const uint8_t* next = tags + tagBytes(count);
  for (size_t i = 0; i < count; ++i) {
    const unsigned tag = (tags[i / tagsInByte] >> (i % tagsInByte * 2)) & 3;
    uint32_t difference = 0;
    for (int byte = 0; byte < 4; ++byte) difference |= uint32_t{next[byte]} << (8 * byte);
    difference &= maskOfTag[tag];
    next += bytesOfTag[tag];
    const uint32_t signedDifference = (difference >> 1) ^ (0 - (difference & 1));
    words[i] = static_cast<Word>(prediction(words, i, stride) + signedDifference);
  }
}

}  // namespace

Chunk::Chunk(std::span<const Word> words, size_t& totalBytes)
    : size_(words.size()), first_(words.front()), totalBytes_(totalBytes) {
  if (!allAlike(words)) plain_.assign(words.begin(), words.end());
  totalBytes_ += bytes();
}

Chunk::~Chunk() {
  totalBytes_ -= bytes();
}

bool Chunk::holds(std::span<const Word> words) const {
  if (words.size() != size_) return false;
  if (words.front() != first_) return false;
  if (!plain_.empty()) return std::equal(words.begin(), words.end(), plain_.begin());
  if (packed_.empty()) return allAlike(words);
  std::array<Word, maxWords> unpacked;
  copyTo(unpacked.data());
  return std::equal(words.begin(), words.end(), unpacked.begin());
}

void Chunk::copyTo(Word* words) const {
  if (!plain_.empty()) {
    std::copy(plain_.begin(), plain_.end(), words);
  } else if (packed_.empty()) {
    std::fill_n(words, size_, first_);
  } else {
    unpackWords(packed_.data(), stride_, words, size_);
  }
}

void Chunk::pack() {
  if (stride_ != 0 || plain_.empty()) return;
  stride_ = bestStride(plain_);
  std::vector<uint8_t> packed = packWords(plain_, stride_);
  if (packed.size() >= plain_.size() * sizeof(Word)) return;
  totalBytes_ -= bytes();
  packed_ = std::move(packed);
  plain_ = std::vector<Word>();
  totalBytes_ += bytes();
}

size_t Chunk::bytes() const {
  constexpr size_t allocatorOverhead = 64;
  return sizeof(Chunk) + allocatorOverhead + plain_.size() * sizeof(Word) + packed_.size();
}

}  // namespace fool
