#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "tools/sanitizer/origin.h"

namespace fool::sanitizer {

// An Origin for each word of memory. Those of the stack lie in one row. The others are laid out
// like a page table, in which only the pages in use exist, so that its size does not depend on the
// machine's.
class ShadowMemory {
 public:
  static constexpr Word pageWords = 256;

  explicit ShadowMemory(Word memoryWords) : rowStart_(memoryWords), size_(memoryWords) {}

  // Any address may be asked about. Null if nothing near it has been written.
  FOOL_INLINE const Origin* find(Word address) const {
    if (address >= rowStart_) return address < size_ ? &onStack(address) : nullptr;
    const auto number = static_cast<uint32_t>(address) / directoryWords;
    if (number >= directories_.size()) return nullptr;
    const Directory& directory = directories_[number];
    const auto page = static_cast<uint32_t>(address) % directoryWords / pageWords;
    if (page >= directory.size() || directory[page].empty()) return nullptr;
    return &directory[page][static_cast<uint32_t>(address) % pageWords];
  }
  FOOL_INLINE Origin* find(Word address) {
    return const_cast<Origin*>(std::as_const(*this).find(address));
  }
  Origin at(Word address) const {
    const Origin* const word = find(address);
    return word != nullptr ? *word : Origin{};
  }
  // For an address in the machine's memory. The reference lasts until the stack grows, or words
  // are forgotten.
  Origin& edit(Word address) {
    Origin* const word = find(address);
    return word != nullptr ? *word : addPage(address);
  }

  // For an address from `sp` up.
  FOOL_INLINE Origin& onStack(Word address) {
    return row_[static_cast<size_t>(address - rowStart_)];
  }
  FOOL_INLINE const Origin& onStack(Word address) const {
    return row_[static_cast<size_t>(address - rowStart_)];
  }
  FOOL_INLINE void makeRoomFor(Word sp) {
    if (sp < rowStart_) startRowAt(std::max(sp - std::max(size_ - sp, pageWords) / 2, 0));
  }
  // Forgets the popped words that are far from `sp`.
  void shrinkStack(Word sp);
  // Makes the words from `begin` to `end - 1` unwritten, and gives back the pages they fill.
  void forget(Word begin, Word end);
  size_t bytes() const;

 private:
  static constexpr Word directoryPages = 512;
  static constexpr Word directoryWords = directoryPages * pageWords;

  using Page = std::vector<Origin>;     // empty, or `pageWords` long
  using Directory = std::vector<Page>;  // as long as its last page needs

  Origin& addPage(Word address);
  void startRowAt(Word start);
  void forgetInPages(Word begin, Word end);

  std::vector<Origin> row_;
  Word rowStart_;
  Word size_;
  std::vector<Directory> directories_;
  size_t pages_ = 0;
  size_t directoryEntries_ = 0;
};

}  // namespace fool::sanitizer
