#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "source/span.h"
#include "source/text.h"

namespace fool {

// Writes compact JSON, placing the commas: json.beginObject().key("n").number(1).endObject().
class JsonWriter {
 public:
  JsonWriter& beginObject() { return open('{'); }
  JsonWriter& endObject() { return close('}'); }
  JsonWriter& beginArray() { return open('['); }
  JsonWriter& endArray() { return close(']'); }
  JsonWriter& key(std::string_view name);
  JsonWriter& string(std::string_view text);
  JsonWriter& number(int64_t value);
  JsonWriter& boolean(bool value) { return raw(value ? "true" : "false"); }
  JsonWriter& null() { return raw("null"); }
  // A value that is JSON already.
  JsonWriter& raw(std::string_view json);
  // An object with line, column, endLine and endColumn.
  JsonWriter& range(const SourceText& source, Span span);

  std::string take() { return std::move(text_); }

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);

  std::string text_;
  bool needsComma_ = false;
};

}  // namespace fool
