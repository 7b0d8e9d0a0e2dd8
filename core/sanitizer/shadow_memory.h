#pragma once

#include <cstddef>
#include <vector>

#include "sanitizer/origin.h"

namespace fool::sanitizer {

// An Origin for each word of memory. It is laid out like a page table, and only the pages in use
// exist, so that its size does not depend on the machine's.
class ShadowMemory {
 public:
  static constexpr Word pageWords = 256;

  // Any address may be asked about.
  Origin at(Word address) const;
  // For an address in the machine's memory. The reference lasts until the next `forget`.
  Origin& edit(Word address);
  // Makes the words from `begin` to `end - 1` unwritten, and gives back the pages they fill.
  void forget(Word begin, Word end);
  size_t bytes() const;

 private:
  static constexpr Word directoryPages = 512;
  static constexpr Word directoryWords = directoryPages * pageWords;

  using Page = std::vector<Origin>;     // empty, or `pageWords` long
  using Directory = std::vector<Page>;  // as long as its last page needs

  std::vector<Directory> directories_;
  size_t pages_ = 0;
  size_t directoryEntries_ = 0;
};

}  // namespace fool::sanitizer
