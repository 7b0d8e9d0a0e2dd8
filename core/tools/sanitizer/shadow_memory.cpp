#include "tools/sanitizer/shadow_memory.h"

#include <algorithm>

namespace fool::sanitizer {

Origin& ShadowMemory::addPage(Word address) {
  const size_t number = address / directoryWords;
  if (number >= directories_.size()) directories_.resize(number + 1);
  Directory& directory = directories_[number];
  const size_t page = address % directoryWords / pageWords;
  if (page >= directory.size()) {
    directoryEntries_ += page + 1 - directory.size();
    directory.resize(page + 1);
  }
  directory[page].resize(pageWords);
  ++pages_;
  return directory[page][address % pageWords];
}

void ShadowMemory::shrinkStack(Word sp) {
  const Word slack = (size_ - sp) / 2 + pageWords;
  if (sp - rowStart_ > 2 * slack) startRowAt(sp - slack);
}

// In a small memory the row reaches into the heap, so words may move between it and the pages.
void ShadowMemory::startRowAt(Word start) {
  const Word oldStart = rowStart_;
  std::vector<Origin> row(size_ - start);
  for (Word address = start; address < size_; ++address) row[address - start] = at(address);
  row_.swap(row);
  rowStart_ = start;
  if (start < oldStart) forgetInPages(start, oldStart);
  for (Word address = oldStart; address < start; ++address) {
    if (row[address - oldStart].hasValue()) edit(address) = row[address - oldStart];
  }
}

void ShadowMemory::forget(Word begin, Word end) {
  for (Word address = std::max(begin, rowStart_); address < end; ++address) onStack(address) = {};
  forgetInPages(begin, end);
}

void ShadowMemory::forgetInPages(Word begin, Word end) {
  for (Word start = begin - begin % pageWords; start < end; start += pageWords) {
    const size_t number = start / directoryWords;
    const size_t index = start % directoryWords / pageWords;
    if (number >= directories_.size() || index >= directories_[number].size()) continue;
    Page& page = directories_[number][index];
    if (page.empty()) continue;
    const Word first = std::max(begin - start, 0);
    const Word last = std::min(end - start, pageWords);
    if (last - first < pageWords) {
      std::fill(page.begin() + first, page.begin() + last, Origin{});
    } else {
      page = Page();
      --pages_;
    }
  }
}

size_t ShadowMemory::bytes() const {
  return directories_.size() * sizeof(Directory) + directoryEntries_ * sizeof(Page) +
         (pages_ * pageWords + row_.size()) * sizeof(Origin);
}

}  // namespace fool::sanitizer
