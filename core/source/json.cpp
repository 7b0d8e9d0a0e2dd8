#include "source/json.h"

namespace fool {

JsonWriter& JsonWriter::raw(std::string_view json) {
  if (needsComma_) text_ += ',';
  text_ += json;
  needsComma_ = true;
  return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
  raw({&bracket, 1});
  needsComma_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  text_ += bracket;
  needsComma_ = true;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  text_ += ':';
  needsComma_ = false;
  return *this;
}

JsonWriter& JsonWriter::number(int64_t value) {
  return raw(std::to_string(value));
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
      text_ += "\\n";
    } else if (highControl || byte < 0x20 || byte == 0x7F) {
      text_ += "\\u00";
      text_ += hexDigits[byte >> 4];
      text_ += hexDigits[byte & 15];
    } else {
      if (byte == '"' || byte == '\\') text_ += '\\';
      text_ += text[i];
    }
  }
  text_ += '"';
  return *this;
}

JsonWriter& JsonWriter::range(const SourceText& source, Span span) {
  const Position begin = source.position(span.begin);
  const Position end = source.position(span.end);
  beginObject().key("line").number(begin.line).key("column").number(begin.column);
  return key("endLine").number(end.line).key("endColumn").number(end.column).endObject();
}

}  // namespace fool
