#include "standard_input.h"

#include <utility>

#include "host/host.h"
#include "text.h"

namespace fool::cli {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view littleEndianMark = "\xFF\xFE";
constexpr std::string_view bigEndianMark = "\xFE\xFF";

// Without a mark, UTF-16 shows in the zero byte of its first character.
std::string_view utf16MarkFor(std::string_view bytes) {
  if (bytes.size() < 2) return {};
  if (bytes.starts_with(littleEndianMark) || (bytes[0] != 0 && bytes[1] == 0)) {
    return littleEndianMark;
  }
  if (bytes.starts_with(bigEndianMark) || (bytes[0] == 0 && bytes[1] != 0)) return bigEndianMark;
  return {};
}

}  // namespace

bool StandardInput::readMore() {
  bool more = host::readInput(undecoded_);
  if (std::exchange(atStart_, false)) {
    while (more && (undecoded_.size() < 2 || undecoded_ == utf8Mark.substr(0, 2))) {
      more = host::readInput(undecoded_);
    }
    utf16Mark_ = utf16MarkFor(undecoded_);
    const std::string_view mark = utf16Mark_.empty() ? utf8Mark : utf16Mark_;
    if (undecoded_.starts_with(mark)) undecoded_.erase(0, mark.size());
  }
  if (utf16Mark_.empty()) {
    pending_ += std::exchange(undecoded_, {});
  } else {
    const size_t wholeUnits = undecoded_.size() / 2 * 2;
    pending_ += decodeText(std::string(utf16Mark_) + undecoded_.substr(0, wholeUnits));
    undecoded_.erase(0, wholeUnits);
  }
  return more;
}

void StandardInput::feed(Run& run) {
  constexpr size_t longestWord = 40;
  for (bool fed = false; !fed;) {
    const bool more = readMore();
    size_t whole = pending_.find_last_of(blanks) + 1;
    if (!more || pending_.size() - whole > longestWord) whole = pending_.size();

    for (const std::string_view word : wordsOf(std::string_view(pending_).substr(0, whole))) {
      const auto value = word.size() <= longestWord ? parseInteger(word) : std::nullopt;
      if (!value) {
        return run.closeInput("the input `" + std::string(word.substr(0, longestWord)) +
                              "` is not a 32-bit integer");
      }
      run.addInput(*value);
      fed = true;
    }
    pending_.erase(0, whole);
    if (!more) return run.closeInput();
  }
}

}  // namespace fool::cli
