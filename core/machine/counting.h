#pragma once

// Reference counting: what `alloc`, `array`, `refarray` and `release` do on both engines.

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "machine/heap.h"
#include "machine/image.h"

namespace fool {

// For each field of the class with this vtable, whether it is a reference. Nothing if the words
// before the vtable cannot be a layout.
inline std::optional<std::span<const Word>> layoutOf(const Image& image, Word vtable) {
  if (vtable < 1 || vtable > image.size()) return std::nullopt;
  const Word fields = image.code[vtable - 1];
  if (!isBelow(fields, vtable)) return std::nullopt;
  return std::span<const Word>(image.code.data() + (vtable - 1 - fields), fields);
}

inline void initialiseObject(Word* object, Word vtable, std::span<const Word> layout, Word null) {
  *object = vtable;
  for (const Word isReference : layout) *++object = isReference != 0 ? null : 0;
}

inline void initialiseArray(Word* array, Word length, Word element) {
  *array = length;
  std::fill_n(array + 1, length, element);
}

// Frees a block whose count has just become 0, and all that only it kept alive. `work` is an empty
// list to use.
void releaseLast(Word address, Heap& heap, const Word* words, const Image& image,
                 std::vector<Word>& work, HeapObserver* observer);

}  // namespace fool
