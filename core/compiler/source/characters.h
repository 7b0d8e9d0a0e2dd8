#pragma once

// What the lexer, the assembler and the renderer need to know about Unicode.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "compiler/source/diagnostic.h"

namespace fool {

struct Character {
  char32_t code = 0;
  uint32_t size = 0;  // in bytes; 0 if they are not valid UTF-8
};

// Unicode's pictures of the control characters start here. Decoded text has this one for a 0 byte.
inline constexpr char32_t nullSymbol = 0x2400;

Character characterAt(std::string_view text, size_t offset);
void appendUtf8(std::string& text, char32_t code);

inline bool isContinuationByte(char byte) {
  return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}
inline bool isDigit(char c) {
  return c >= '0' && c <= '9';
}
inline bool isLetter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
// Only ASCII letters change.
std::string inLowerCase(std::string_view name);

// The first offset from `offset` on that holds no blank. Blanks are white space, and the no-break
// and zero-width spaces that come along with text pasted from slides.
uint32_t skipBlanks(std::string_view text, uint32_t offset);

// Whether it could command a terminal, or reorder the text around it.
bool isControl(char32_t code);
// The columns it takes in a terminal: 0, 1 or 2.
int displayWidth(char32_t code);
// "U+2212".
std::string unicodeNotation(char32_t code);

// The ASCII that a word processor replaced by this character: "-" for an en dash. Mostly empty.
std::string plainForm(char32_t code);
// The error for a character that cannot start a token. It names the character and spans it.
Problem strayCharacter(std::string_view text, uint32_t offset);

}  // namespace fool
