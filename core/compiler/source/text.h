#pragma once

// The source: the text of a program, places in it, and what is wrong at those places.
//
// People save files in many ways, so the bytes are decoded once, here, and all other code sees
// UTF-8 with one kind of line end. A place is then only a Span: two offsets into that text. It is
// small enough for every token, node and instruction to carry one. Lines and columns are worked out
// only when a message is shown.
//
// An error is a value too (diagnostic.h). A phase adds it to a list and goes on, so that one run
// can report several.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/span.h"

namespace fool {

// Both start at 1. A column counts Unicode code points.
struct Position {
  int line = 1;
  int column = 1;
};

// A file's text as valid UTF-8 with "\n" line ends, however it was saved: UTF-8 or UTF-16, with or
// without a mark, or Windows-1252. Decoding the result again changes nothing.
std::string decode(std::string_view bytes);

// Decoded text that knows its lines and columns.
class SourceText {
 public:
  explicit SourceText(std::string_view bytes);

  std::string_view text() const { return text_; }
  std::string_view slice(Span span) const {
    return text().substr(span.begin, span.end - span.begin);
  }
  Position position(uint32_t offset) const;
  // Of the nearest position that the text has.
  uint32_t offsetOf(Position position) const;
  int lineCount() const { return static_cast<int>(lineStarts_.size()); }
  // Without its line end.
  Span lineSpan(int line) const;

 private:
  uint32_t charactersBefore(uint32_t offset) const;

  std::string text_;
  std::vector<uint32_t> lineStarts_;
  // The characters before each block of bytes, so that a column is cheap on the longest line.
  std::vector<uint32_t> blockCharacters_;
};

}  // namespace fool
