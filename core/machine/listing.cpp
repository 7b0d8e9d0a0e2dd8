#include "machine/listing.h"

#include <algorithm>
#include <span>

#include "compiler/source/concat.h"
#include "machine/assembler.h"
#include "tools/dump/json.h"

namespace fool {
namespace {

std::string_view commentOf(const Image& image, const Item& item) {
  return image.debug && item.site.comment ? image.debug->texts[item.site.comment]
                                          : std::string_view();
}

Word wordCountOf(const Item& item) {
  if (item.kind == Item::Kind::Definition) return 0;
  return item.kind == Item::Kind::Data ? 1 : infoOf(item.op).size();
}

// Pads the line that starts at `lineStart` to a column, with one space at least.
void padLine(std::string& text, size_t lineStart, size_t column) {
  text.resize(std::max(lineStart + column, text.size() + 1), ' ');
}

void appendLine(std::string& text, const Image& image, const Item& item) {
  constexpr size_t commentColumn = 28;
  const size_t start = text.size();
  if (item.kind != Item::Kind::Definition) text += "  ";
  text += itemText(image, item);
  if (const std::string_view comment = commentOf(image, item); !comment.empty()) {
    padLine(text, start, commentColumn);
    text += "/* ";
    for (const char c : comment) {
      if (c == '/' && text.back() == '*') text += ' ';  // or it would end the comment
      text += c;
    }
    text += " */";
  }
  text += '\n';
}

std::string bytecodeText(const Image& image) {
  constexpr size_t wordsColumn = 8;
  constexpr size_t textColumn = 24;
  std::string text;
  for (const Item& item : image.items) {
    const size_t start = text.size();
    if (wordCountOf(item) > 0) text += concat(item.address);
    padLine(text, start, wordsColumn);
    for (Word i = 0; i < wordCountOf(item); ++i) text += concat(image.code[item.address + i], " ");
    padLine(text, start, textColumn);
    appendLine(text, image, item);
  }
  return text;
}

std::string bytecodeJson(const SourceText& source, const Image& image, size_t maxLines) {
  constexpr std::string_view kindNames[] = {"instruction", "label", "data"};
  JsonWriter json;
  json.beginArray();
  for (const Item& item : std::span(image.items).first(std::min(maxLines, image.items.size()))) {
    json.beginObject().key("kind").string(kindNames[static_cast<int>(item.kind)]);
    json.key("address").number(item.address).key("words").beginArray();
    for (Word i = 0; i < wordCountOf(item); ++i) json.number(image.code[item.address + i]);
    json.endArray().key("text").string(itemText(image, item));
    json.key("comment").string(commentOf(image, item)).key("range");
    if (item.site.span.empty()) {
      json.null();
    } else {
      json.range(source, item.site.span);
    }
    json.endObject();
  }
  return json.endArray().take();
}

}  // namespace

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
    appendLine(text, image, item);
    previous = &item;
  }
  return text;
}

std::string dumpBytecode(const SourceText& source, const Image& image, bool asJson,
                         size_t maxLines) {
  return asJson ? bytecodeJson(source, image, maxLines) : bytecodeText(image);
}

}  // namespace fool
