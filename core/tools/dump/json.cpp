#include "tools/dump/json.h"

#include <charconv>
#include <utility>

namespace fool {

void JsonWriter::put(char character) {
  if (pendingSize_ == pending_.size()) flush();
  pending_[pendingSize_++] = character;
}

void JsonWriter::put(std::string_view characters) {
  for (const char character : characters) put(character);
}

void JsonWriter::flush() {
  text_.append(pending_.data(), std::exchange(pendingSize_, 0));
}

std::string JsonWriter::take() {
  flush();
  return std::move(text_);
}

JsonWriter& JsonWriter::raw(std::string_view json) {
  if (needsComma_) put(',');
  put(json);
  needsComma_ = true;
  return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
  raw({&bracket, 1});
  needsComma_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  put(bracket);
  needsComma_ = true;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  put(':');
  needsComma_ = false;
  return *this;
}

JsonWriter& JsonWriter::number(int64_t value) {
  std::array<char, 20> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
  return raw({digits.data(), static_cast<size_t>(end - digits.data())});
}

JsonWriter& JsonWriter::string(std::string_view text) {
  constexpr std::string_view hexDigits = "0123456789abcdef";
  raw("\"");
  for (size_t i = 0; i < text.size(); ++i) {
    auto byte = static_cast<unsigned char>(text[i]);
    // JSON allows DEL and U+0080 to U+009F raw, but a terminal may act on them.
    const bool highControl =
        byte == 0xC2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
    if (highControl) byte = static_cast<unsigned char>(text[++i]);
    if (byte == '\n') {
      put("\\n");
    } else if (highControl || byte < 0x20 || byte == 0x7F) {
      put("\\u00");
      put(hexDigits[byte >> 4]);
      put(hexDigits[byte & 15]);
    } else {
      if (byte == '"' || byte == '\\') put('\\');
      put(text[i]);
    }
  }
  put('"');
  return *this;
}

JsonWriter& JsonWriter::range(const SourceText& source, Span span) {
  const Position begin = source.position(span.begin);
  const Position end = source.position(span.end);
  beginObject().key("line").number(begin.line).key("column").number(begin.column);
  return key("endLine").number(end.line).key("endColumn").number(end.column).endObject();
}

}  // namespace fool
