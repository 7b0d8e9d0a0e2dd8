#include "tools/dump/bytecode.h"

#include <algorithm>
#include <span>

#include "compiler/source/concat.h"
#include "machine/listing.h"
#include "tools/dump/json.h"

namespace fool {
namespace {

Word wordCountOf(const Item& item) {
  if (item.kind == Item::Kind::Definition) return 0;
  return item.kind == Item::Kind::Data ? 1 : infoOf(item.op).size();
}

// Pads the line that starts at `lineStart` to a column, with one space at least.
void padLine(std::string& text, size_t lineStart, size_t column) {
  text.resize(std::max(lineStart + column, text.size() + 1), ' ');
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
    text += listingLine(image, item);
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

std::string dumpBytecode(const SourceText& source, const Image& image, bool asJson,
                         size_t maxLines) {
  return asJson ? bytecodeJson(source, image, maxLines) : bytecodeText(image);
}

}  // namespace fool
