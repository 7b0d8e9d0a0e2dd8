#include "sanitizer/shadow_memory.h"

#include <algorithm>

namespace fool::sanitizer {

Origin ShadowMemory::at(Word address) const {
  const size_t number = address / directoryWords;
  if (address < 0 || number >= directories_.size()) return {};
  const Directory& directory = directories_[number];
  const size_t page = address % directoryWords / pageWords;
  if (page >= directory.size() || directory[page].empty()) return {};
  return directory[page][address % pageWords];
}

Origin& ShadowMemory::edit(Word address) {
  const size_t number = address / directoryWords;
  if (number >= directories_.size()) directories_.resize(number + 1);
  Directory& directory = directories_[number];
  const size_t page = address % directoryWords / pageWords;
  if (page >= directory.size()) {
    directoryEntries_ += page + 1 - directory.size();
    directory.resize(page + 1);
  }
  if (directory[page].empty()) {
    directory[page].resize(pageWords);
    ++pages_;
  }
  return directory[page][address % pageWords];
}

void ShadowMemory::forget(Word begin, Word end) {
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
         pages_ * pageWords * sizeof(Origin);
}

}  // namespace fool::sanitizer
