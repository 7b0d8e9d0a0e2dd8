#include "machine/counting.h"

#include <utility>

namespace fool {

void releaseLast(Word address, Heap& heap, const Word* words, const Image& image,
                 std::vector<Word>& work, HeapObserver* observer) {
  // The block to free next waits here, so that a list needs no `work`.
  Word next = Heap::noRoom;
  // A word that is no counted block, such as null, has the count 0 and is passed over.
  const auto release = [&](Word held) {
    const Word count = heap.countAt(held);
    if (count == 0) return;
    heap.addToCount(held, -1);
    if (observer != nullptr) observer->countChanged(held, -1);
    if (count > 1) return;
    if (next != Heap::noRoom) work.push_back(next);
    next = held;
  };

  Word vtable = 0;  // no vtable lies there
  std::span<const Word> layout;
  while (true) {
    const Block block = heap.blockAt(address);
    const Word* const first = words + address + 1;
    if (block.kind == BlockKind::RefArray) {
      for (Word index = 0; index < block.size - 1; ++index) release(first[index]);
    } else if (block.kind == BlockKind::Object) {
      // The program may have overwritten the vtable, so the layout is not trusted to fit.
      if (words[address] != vtable) {
        vtable = words[address];
        layout = layoutOf(image, vtable).value_or(std::span<const Word>());
      }
      const Word fields = std::min(static_cast<Word>(layout.size()), block.size - 1);
      for (Word field = 0; field < fields; ++field) {
        if (layout[field] != 0) release(first[field]);
      }
    }
    if (observer != nullptr) observer->freed(block);
    heap.freeCounted(block);
    address = std::exchange(next, Heap::noRoom);
    if (address != Heap::noRoom) continue;
    if (work.empty()) return;
    address = work.back();
    work.pop_back();
  }
}

}  // namespace fool
