#pragma once

#include <vector>

#include "machine/heap.h"
#include "machine/image.h"

namespace fool {

class Machine;

// The marking half of mark and sweep. With frame maps and shapes it follows exactly the words that
// are references. Without them, any word that could be a reference is taken for one.
class Collector {
 public:
  void mark(const Machine& machine, Heap& heap, HeapObserver* observer);

 private:
  struct Marking;

  const Shape* shapeOf(const Image& image, Word table);

  std::vector<ShapeId> shapeAt_;  // by the address of a dispatch table
  std::vector<Word> grey_;        // marked objects whose fields are yet to be followed
};

}  // namespace fool
