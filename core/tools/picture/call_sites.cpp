#include "tools/picture/call_sites.h"

#include <algorithm>

namespace fool {
namespace {

constexpr int32_t itemsSearched = 1000;
constexpr size_t longestQuotation = 48;

int32_t heightBefore(const Image& image, int32_t item) {
  const SlotId top = image.items[item].site.frame;
  return top ? image.debug->slots[top].height : 0;
}

bool isJs(const Item& item) {
  return item.kind == Item::Kind::Instruction && item.op == Op::Js;
}

}  // namespace

// A call's result takes the place of its control link. Calls among its arguments end higher up.
Span callBegunBy(const Image& image, Word ip, int32_t height) {
  if (!image.isInstruction(ip)) return {};
  const int32_t first = image.itemAt[ip];
  const int32_t end = std::min(first + itemsSearched, static_cast<int32_t>(image.items.size()) - 1);
  for (int32_t at = first; at < end; ++at) {
    if (isJs(image.items[at]) && heightBefore(image, at + 1) <= height) {
      return image.items[at].site.span;
    }
  }
  return {};
}

// Goes back to the instruction that made the word. Where branches join, either may have.
Span callThatReturned(const Image& image, Word ip, int32_t height) {
  if (!image.isInstruction(ip)) return {};
  const int32_t present = image.itemAt[ip];
  for (int32_t at = present - 1; at >= std::max(present - itemsSearched, 0); --at) {
    const Item& item = image.items[at];
    if (isJs(item) && heightBefore(image, at + 1) == height) return item.site.span;
    const int32_t popped = item.kind == Item::Kind::Instruction ? infoOf(item.op).pops : 1;
    if (heightBefore(image, at) - popped < height) break;
  }
  return {};
}

std::string quotation(const SourceText& source, Span span) {
  std::string text;
  for (const char c : source.slice(span)) {
    const bool continuesCharacter = (c & 0xC0) == 0x80;
    if (text.size() >= longestQuotation && !continuesCharacter) return text + "…";
    if (c != ' ' && c != '\t' && c != '\n') {
      text += c == '`' ? '\'' : c;  // sentences put code between backquotes
    } else if (!text.ends_with(' ')) {
      text += ' ';
    }
  }
  return text;
}

}  // namespace fool
