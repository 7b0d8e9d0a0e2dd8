#pragma once

// The one JSON writer, for the core and the command. This header is not installed.

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace fool {

class SourceText;
struct Span;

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

  std::string take();

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  void put(char character);
  void put(std::string_view characters);
  void flush();

  std::string text_;
  // Characters gather here first: in WebAssembly, each append to a string is a chain of calls.
  std::array<char, 512> pending_{};
  size_t pendingSize_ = 0;
  bool needsComma_ = false;
};

}  // namespace fool
