#pragma once

#include <optional>
#include <vector>

#include "fool/fool.h"
#include "machine/free_list.h"
#include "tools/picture/inspector.h"
#include "tools/picture/picture.h"

namespace fool {

// The part of the heap that a window shows.
struct HeapView {
  std::vector<ObjectView> objects;  // by address
  std::vector<FreeList::Run> free;  // neighbouring runs are joined
  std::optional<Word> nextAddress;  // where the rest starts
};

// `written` is the word that the last instruction wrote.
HeapView viewHeap(const Inspector& inspector, const Window& window,
                  std::optional<Word> written = {});

}  // namespace fool
