#include "tools/history/laid_objects.h"

#include <algorithm>

namespace fool {

LaidObjects::LaidObjects(const Image& image) : image_(image) {
  for (const Item& item : image.items) {
    if (item.kind == Item::Kind::Instruction && item.site.lays) sites_.push_back(item.address);
  }
}

void LaidObjects::note(const Machine& machine) {
  const Registers& registers = machine.registers();
  if (sites_.empty() || registers.hp < end_) return;
  const ShapeId shape = image_.siteAt(registers.ip).lays;
  if (!shape) return;
  if (rows_.empty() || rows_.back().shape != shape) rows_.push_back({registers.hp, shape});
  end_ = registers.hp + sizeOf(shape);
}

std::optional<LaidObjects::Object> LaidObjects::from(Word address) const {
  if (rows_.empty() || address >= end_) return std::nullopt;
  address = std::max(address, rows_.front().start);
  const Row& row = *--std::partition_point(rows_.begin(), rows_.end(),
                                           [&](const Row& row) { return row.start <= address; });
  const Word size = sizeOf(row.shape);
  const Word start = address - (address - row.start) % size;
  return Object{start, start + size - 1, row.shape};
}

Word LaidObjects::sizeOf(ShapeId shape) const {
  return static_cast<Word>(image_.debug->shapes[shape].fields.size()) + 1;
}

}  // namespace fool
