#include "machine/listing.h"

#include <algorithm>

#include "compiler/source/concat.h"
#include "machine/assembler.h"

namespace fool {

std::string_view commentOf(const Image& image, const Item& item) {
  return image.debug && item.site.comment ? image.debug->texts[item.site.comment]
                                          : std::string_view();
}

std::string listingLine(const Image& image, const Item& item) {
  constexpr size_t commentColumn = 28;
  std::string text = concat(item.kind == Item::Kind::Definition ? "" : "  ", itemText(image, item));
  if (const std::string_view comment = commentOf(image, item); !comment.empty()) {
    text.resize(std::max(commentColumn, text.size() + 1), ' ');
    text += "/* ";
    for (const char c : comment) {
      if (c == '/' && text.back() == '*') text += ' ';  // or it would end the comment
      text += c;
    }
    text += " */";
  }
  text += '\n';
  return text;
}

std::string itemText(const Image& image, const Item& item) {
  const auto operand = [&] {
    return item.label ? image.labels[item.label].name : concat(item.number);
  };
  if (item.kind == Item::Kind::Definition) return operand() + ":";
  if (item.kind == Item::Kind::Data) {
    const bool standsAlone = item.label && !opNamed(operand()) && operand() != dataDirective;
    return standsAlone ? operand() : concat(dataDirective, " ", operand());
  }
  const OpInfo& info = infoOf(item.op);
  const std::string_view name = item.useAlias && !info.alias.empty() ? info.alias : info.mnemonic;
  return info.operand == OperandKind::None ? std::string(name) : concat(name, " ", operand());
}

std::string writtenText(const Image& image, Word address) {
  int32_t index = image.itemAt[address];
  if (image.flavour != Flavour::Pgdp) return itemText(image, image.items[index]);
  while (index > 0 && !image.items[index].site.comment) --index;
  return std::string(commentOf(image, image.items[index]));
}

std::string listing(const Image& image) {
  std::string text;
  const Item* previous = nullptr;
  for (const Item& item : image.items) {
    // A blank line goes before each routine and each table.
    if (previous != nullptr && previous->site.routine != item.site.routine) text += '\n';
    text += listingLine(image, item);
    previous = &item;
  }
  return text;
}

}  // namespace fool
