#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "machine/machine.h"

namespace fool {

// Where the objects of the course's layout lie. Memory alone cannot say: they have no header, and
// classes without methods share a table address. So each is noted when the run first lays it. None
// is ever freed or changed, so one list serves for every step.
class LaidObjects {
 public:
  struct Object {
    Word start = 0;
    Word address = 0;  // of its dispatch pointer, which follows the fields
    ShapeId shape;
  };

  explicit LaidObjects(const Image& image);

  // The instructions before which note() must be called.
  const std::vector<Word>& sites() const { return sites_; }
  void note(const Machine& machine);
  // The first object whose address is `address` or more. The present step may not have laid it.
  std::optional<Object> from(Word address) const;
  size_t bytes() const { return rows_.capacity() * sizeof(Row); }

 private:
  // Objects of one class, side by side up to the next row.
  struct Row {
    Word start = 0;
    ShapeId shape;
  };

  Word sizeOf(ShapeId shape) const;

  const Image& image_;
  std::vector<Word> sites_;
  std::vector<Row> rows_;
  Word end_ = 0;
};

}  // namespace fool
