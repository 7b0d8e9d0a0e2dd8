#include "compiler/source/characters.h"

#include "compiler/source/concat.h"

namespace fool {
namespace {

struct CodeRange {
  char32_t first;
  char32_t last;
};

template <size_t count>
bool isAmong(const CodeRange (&ranges)[count], char32_t code) {
  for (const CodeRange& range : ranges) {
    if (code >= range.first && code <= range.last) return true;
  }
  return false;
}

constexpr CodeRange unicodeBlanks[] = {
    {0x85, 0x85},     {0xA0, 0xA0},     {0xAD, 0xAD},     {0x1680, 0x1680},
    {0x180E, 0x180E}, {0x2000, 0x200F}, {0x2028, 0x2029}, {0x202F, 0x202F},
    {0x205F, 0x2060}, {0x3000, 0x3000}, {0xFEFF, 0xFEFF},
};

constexpr CodeRange controls[] = {
    {0x00, 0x1F},     {0x7F, 0x9F},     {0x61C, 0x61C},
    {0x200E, 0x200F}, {0x2028, 0x202E}, {0x2066, 0x2069},
};

// Combining marks, joiners and variation selectors.
constexpr CodeRange zeroWidth[] = {
    {0x300, 0x36F},   {0x483, 0x489},     {0x591, 0x5BD},   {0x610, 0x61A},   {0x64B, 0x65F},
    {0x1160, 0x11FF}, {0x180B, 0x180E},   {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x200B, 0x200D},
    {0x2060, 0x2064}, {0x20D0, 0x20FF},   {0x3099, 0x309A}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F},
    {0xFEFF, 0xFEFF}, {0xE0000, 0xE01EF},
};

// East Asian scripts and emoji.
constexpr CodeRange doubleWidth[] = {
    {0x1100, 0x115F},   {0x231A, 0x231B},   {0x23E9, 0x23EC},   {0x23F0, 0x23F0},
    {0x23F3, 0x23F3},   {0x2614, 0x2615},   {0x2648, 0x2653},   {0x26A1, 0x26A1},
    {0x26AA, 0x26AB},   {0x26BD, 0x26BE},   {0x26C4, 0x26C5},   {0x26D4, 0x26D4},
    {0x2705, 0x2705},   {0x270A, 0x270B},   {0x2728, 0x2728},   {0x274C, 0x274C},
    {0x274E, 0x274E},   {0x2753, 0x2755},   {0x2757, 0x2757},   {0x2795, 0x2797},
    {0x2B1B, 0x2B1C},   {0x2B50, 0x2B50},   {0x2B55, 0x2B55},   {0x2E80, 0x303E},
    {0x3041, 0x4DBF},   {0x4E00, 0xA4CF},   {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},
    {0xFE30, 0xFE6F},   {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},   {0x1F18E, 0x1F19A},
    {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF}, {0x1F7E0, 0x1F7F0}, {0x1F90C, 0x1F9FF},
    {0x1FA70, 0x1FAFF}, {0x20000, 0x3FFFD},
};

struct Lookalike {
  char32_t code;
  std::string_view plain;
  std::string_view name;
};

constexpr Lookalike lookalikes[] = {
    {0x2212, "-", "a typographic minus sign"},
    {0x2010, "-", "a typographic hyphen"},
    {0x2011, "-", "a non-breaking hyphen"},
    {0x2012, "-", "a figure dash"},
    {0x2013, "-", "an en dash"},
    {0x2014, "-", "an em dash"},
    {0x2015, "-", "a horizontal bar"},
    {0xFE63, "-", "a small hyphen-minus"},
    {0xD7, "*", "a multiplication sign"},
    {0x2217, "*", "a typographic asterisk"},
    {0xF7, "/", "a division sign"},
    {0x2215, "/", "a division slash"},
    {0x37E, ";", "a Greek question mark"},
    {0x2264, "<=", "a less-than-or-equal sign"},
    {0x2265, ">=", "a greater-than-or-equal sign"},
    {0x2260, "!=", "a not-equal sign"},
    {0x2192, "->", "a typographic arrow"},
};

// The full-width forms of East Asian keyboards repeat ASCII at this distance.
constexpr char32_t fullWidthShift = 0xFEE0;

bool isFullWidth(char32_t code) {
  return code >= '!' + fullWidthShift && code <= '~' + fullWidthShift;
}

std::string_view kindOf(char32_t code) {
  constexpr CodeRange quotes[] = {{0xAB, 0xAB}, {0xBB, 0xBB}, {0x2018, 0x201F}};
  if (isAmong(quotes, code)) return "typographic quotation mark";
  return isControl(code) ? "control character" : "character";
}

}  // namespace

Character characterAt(std::string_view text, size_t offset) {
  const auto lead = static_cast<unsigned char>(text[offset]);
  if (lead < 0x80) return {lead, 1};
  const uint32_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC0 || lead > 0xF4 || size > text.size() - offset) return {};

  char32_t code = lead & (0x7FU >> size);
  for (const char byte : text.substr(offset + 1, size - 1)) {
    if (!isContinuationByte(byte)) return {};
    code = code << 6 | (static_cast<unsigned char>(byte) & 0x3FU);
  }
  constexpr char32_t leastOfSize[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xD800 && code <= 0xDFFF;
  if (code < leastOfSize[size] || code > 0x10FFFF || surrogate) return {};
  return {code, size};
}

void appendUtf8(std::string& text, char32_t code) {
  const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr char32_t leadBits[] = {0x00, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(leadBits[following] | code >> (6 * following));
  for (int shift = 6 * (following - 1); shift >= 0; shift -= 6) {
    text += static_cast<char>(0x80 | (code >> shift & 0x3F));
  }
}

std::string inLowerCase(std::string_view name) {
  std::string lower(name);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  }
  return lower;
}

uint32_t skipBlanks(std::string_view text, uint32_t offset) {
  while (offset < text.size()) {
    const auto byte = static_cast<unsigned char>(text[offset]);
    if (byte == ' ' || (byte >= '\t' && byte <= '\r')) {
      ++offset;
      continue;
    }
    if (byte < 0x80) break;
    const Character character = characterAt(text, offset);
    if (!isAmong(unicodeBlanks, character.code)) break;
    offset += character.size;
  }
  return offset;
}

bool isControl(char32_t code) {
  return isAmong(controls, code);
}

int displayWidth(char32_t code) {
  return isAmong(zeroWidth, code) ? 0 : isAmong(doubleWidth, code) ? 2 : 1;
}

std::string unicodeNotation(char32_t code) {
  std::string digits;
  for (; code != 0 || digits.size() < 4; code >>= 4) {
    digits.insert(digits.begin(), "0123456789ABCDEF"[code & 0xF]);
  }
  return "U+" + digits;
}

std::string plainForm(char32_t code) {
  if (isFullWidth(code)) return {static_cast<char>(code - fullWidthShift)};
  for (const Lookalike& lookalike : lookalikes) {
    if (lookalike.code == code) return std::string(lookalike.plain);
  }
  return {};
}

Problem strayCharacter(std::string_view text, uint32_t offset) {
  const auto [code, size] = characterAt(text, offset);
  const Span span{offset, offset + size};
  const std::string_view written = text.substr(offset, size);
  const std::string notation = unicodeNotation(code);

  if (const std::string plain = plainForm(code); !plain.empty()) {
    std::string_view name = "a full-width character";
    for (const Lookalike& lookalike : lookalikes) {
      if (lookalike.code == code) name = lookalike.name;
    }
    return {Code::TypographicCharacter, span,
            concat("`", written, "` is ", name, " (", notation, "), not `", plain, "`"),
            concat("type `", plain, "` in its place: slides and word processors swap the two")};
  }
  if (code == nullSymbol) {
    return {Code::StrayCharacter, span, "unexpected null character (U+0000)",
            "this may not be a text file"};
  }
  std::string message = concat("unexpected ", kindOf(code), " ");
  if (isControl(code) || displayWidth(code) == 0) {
    return {Code::StrayCharacter, span, message + notation,
            "delete it; your editor may not show it"};
  }
  if (code < 0x80) return {Code::StrayCharacter, span, concat(message, "`", written, "`")};
  return {Code::StrayCharacter, span, concat(message, "`", written, "` (", notation, ")"),
          "only comments can hold characters outside ASCII"};
}

}  // namespace fool
