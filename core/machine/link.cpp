#include "machine/image.h"

namespace fool {

void link(Image& image) {
  // A label may be used before it is defined, so the first pass only hands out addresses.
  Word size = 0;
  for (Item& item : image.items) {
    item.address = size;
    switch (item.kind) {
      case Item::Kind::Instruction: size += infoOf(item.op).size(); break;
      case Item::Kind::Data: ++size; break;
      case Item::Kind::Definition: image.labels[item.label].address = size; break;
    }
  }

  image.code.assign(size, 0);
  image.itemAt.assign(size, 0);
  image.kinds.assign(size, CodeWord::Data);
  image.plainOps.assign(size + 1, Image::notPlain);
  for (int32_t index = 0; index < static_cast<int32_t>(image.items.size()); ++index) {
    const Item& item = image.items[index];
    if (item.kind == Item::Kind::Definition) continue;
    Word address = item.address;
    if (item.kind == Item::Kind::Instruction) {
      image.kinds[address] = item.site.lays ? CodeWord::Laying : CodeWord::Instruction;
      const bool isPlain = !item.site.lays && item.op != Op::Halt && image.flavour != Flavour::Pgdp;
      if (isPlain) image.plainOps[address] = static_cast<uint8_t>(item.op);
      image.itemAt[address] = index;
      image.code[address++] = static_cast<Word>(item.op);
      if (infoOf(item.op).operand == OperandKind::None) continue;
    }
    image.itemAt[address] = index;
    image.code[address] = item.label ? image.labels[item.label].address : item.number;
  }
}

const Site& Image::siteAt(Word address) const {
  static constexpr Site nowhere;
  if (isBelow(address, size())) return items[itemAt[address]].site;
  return items.empty() ? nowhere : items.back().site;
}

}  // namespace fool
