#include "compiler/source/text.h"

#include <algorithm>

#include "compiler/source/characters.h"

namespace fool {
namespace {

constexpr char32_t byteOrderMark = 0xFEFF;
constexpr char32_t replacementCharacter = 0xFFFD;
constexpr uint32_t blockBytes = 64;

// Collects decoded characters, and evens out the ways in which editors differ.
class TextBuilder {
 public:
  explicit TextBuilder(size_t capacity) { text_.reserve(capacity); }

  void add(char32_t code) {
    const bool restOfLineEnd = code == '\n' && afterReturn_;
    afterReturn_ = code == '\r';
    if (restOfLineEnd || (code == byteOrderMark && text_.empty())) return;
    // With no zero bytes left, decoded text can never be taken for UTF-16.
    appendUtf8(text_, code == 0 ? nullSymbol : afterReturn_ ? '\n' : code);
  }

  // Copies the leading bytes that need no care, which is nearly all of them, and counts them.
  size_t addPlain(std::string_view bytes) {
    if (afterReturn_) return 0;
    const auto* end = std::find_if(bytes.data(), bytes.data() + bytes.size(), [](char byte) {
      return static_cast<signed char>(byte) <= 0 || byte == '\r';
    });
    text_.append(bytes.data(), end);
    return static_cast<size_t>(end - bytes.data());
  }

  std::string take() { return std::move(text_); }

 private:
  std::string text_;
  bool afterReturn_ = false;
};

enum class Encoding : uint8_t { Bytes, Utf16LittleEndian, Utf16BigEndian };

// Without a mark, UTF-16 shows in its zero bytes: a program is mostly ASCII, or starts with `/*`.
Encoding encodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return Encoding::Utf16LittleEndian;
  if (bytes.starts_with("\xFE\xFF")) return Encoding::Utf16BigEndian;
  for (const size_t sampleBytes : {4, 1024}) {
    const size_t units = std::min(bytes.size(), sampleBytes) / 2;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < 2 * units; ++i) zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > zeros[0] + units / 2) return Encoding::Utf16LittleEndian;
    if (zeros[0] > zeros[1] + units / 2) return Encoding::Utf16BigEndian;
  }
  return Encoding::Bytes;
}

// Windows-1252 is Latin-1 with punctuation in place of the controls from 0x80 to 0x9F.
char32_t fromWindows1252(char byte) {
  constexpr char16_t punctuation[] = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  const auto code = static_cast<unsigned char>(byte);
  return code >= 0x80 && code <= 0x9F ? punctuation[code - 0x80] : code;
}

// Decides for each character, because a file that passed between editors can mix both encodings.
void decodeBytes(std::string_view bytes, TextBuilder& text) {
  while (!bytes.empty()) {
    size_t used = text.addPlain(bytes);
    if (used == 0) {
      const Character character = characterAt(bytes, 0);
      text.add(character.size > 0 ? character.code : fromWindows1252(bytes[0]));
      used = std::max<size_t>(character.size, 1);
    }
    bytes.remove_prefix(used);
  }
}

void decodeUtf16(std::string_view bytes, bool bigEndian, TextBuilder& text) {
  const auto unitAt = [&](size_t offset) -> char32_t {
    if (offset + 1 >= bytes.size()) return replacementCharacter;
    const char32_t first = static_cast<unsigned char>(bytes[offset]);
    const char32_t second = static_cast<unsigned char>(bytes[offset + 1]);
    return bigEndian ? first << 8 | second : second << 8 | first;
  };
  for (size_t offset = 0; offset < bytes.size(); offset += 2) {
    const char32_t unit = unitAt(offset);
    if ((unit & 0xFC00) == 0xD800 && (unitAt(offset + 2) & 0xFC00) == 0xDC00) {
      offset += 2;
      text.add(0x10000 + ((unit & 0x3FF) << 10 | (unitAt(offset) & 0x3FF)));
    } else {
      const bool loneSurrogate = (unit & 0xF800) == 0xD800;
      text.add(loneSurrogate ? replacementCharacter : unit);
    }
  }
}

uint32_t countCharacters(std::string_view text) {
  uint32_t count = 0;
  for (const char byte : text) count += !isContinuationByte(byte);
  return count;
}

}  // namespace

std::string decode(std::string_view bytes) {
  TextBuilder text(bytes.size());
  const Encoding encoding = encodingOf(bytes);
  if (encoding == Encoding::Bytes) {
    decodeBytes(bytes, text);
  } else {
    decodeUtf16(bytes, encoding == Encoding::Utf16BigEndian, text);
  }
  return text.take();
}

SourceText::SourceText(std::string_view bytes) : text_(decode(bytes)), lineStarts_{0} {
  for (size_t end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1)) {
    lineStarts_.push_back(static_cast<uint32_t>(end + 1));
  }
  uint32_t characters = 0;
  for (size_t block = 0; block <= text_.size(); block += blockBytes) {
    blockCharacters_.push_back(characters);
    characters += countCharacters(text().substr(block, blockBytes));
  }
}

uint32_t SourceText::charactersBefore(uint32_t offset) const {
  const uint32_t block = offset / blockBytes;
  return blockCharacters_[block] + countCharacters(slice({block * blockBytes, offset}));
}

Position SourceText::position(uint32_t offset) const {
  offset = std::min(offset, static_cast<uint32_t>(text_.size()));
  const auto nextLine = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset);
  const uint32_t column = charactersBefore(offset) - charactersBefore(*(nextLine - 1)) + 1;
  return {static_cast<int>(nextLine - lineStarts_.begin()), static_cast<int>(column)};
}

uint32_t SourceText::offsetOf(Position position) const {
  const Span line = lineSpan(std::clamp(position.line, 1, lineCount()));
  uint32_t offset = line.begin;
  for (int column = 1; column < position.column && offset < line.end; ++column) {
    offset += characterAt(text_, offset).size;
  }
  return offset;
}

Span SourceText::lineSpan(int line) const {
  const auto next = static_cast<size_t>(line);
  const auto end = line < lineCount() ? lineStarts_[next] - 1 : static_cast<uint32_t>(text_.size());
  return {lineStarts_[next - 1], end};
}

}  // namespace fool
