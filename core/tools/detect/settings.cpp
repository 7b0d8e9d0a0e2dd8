#include "tools/detect/settings.h"

#include <algorithm>
#include <charconv>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/source/suggest.h"

namespace fool {
namespace {

constexpr std::string_view marker = "fool:";
constexpr std::string_view example = "settings look like `/* fool: lang=fool18 memory=200 */`";
constexpr uint32_t longestWord = 64;

// Reads the inside of one comment.
class SettingsReader {
 public:
  SettingsReader(std::string_view text, Span comment, Settings& settings, Problems& problems)
      : text_(text.substr(0, comment.end)),
        offset_(comment.begin),
        settings_(settings),
        problems_(problems) {}

  void read() {
    while (accept("*")) continue;
    if (!accept(marker)) return;
    for (bool first = true;; first = false) {
      const uint32_t previousEnd = offset_;
      const Span key = word();
      const bool hasValue = accept("=");
      const bool onNewLine = slice({previousEnd, key.begin}).find('\n') != std::string_view::npos;
      // Prose may follow on further lines, or be all there is: "fool: my first program".
      const bool isProse = onNewLine || (first && !isKey(slice(key)));
      if (!hasValue && (key.empty() || isProse)) return;
      if (!set(key, hasValue ? word() : Span{})) return;
      accept(",");
    }
  }

 private:
  static bool isKey(std::string_view word) { return word == "lang" || word == "memory"; }

  std::string_view slice(Span span) const {
    return text_.substr(span.begin, span.end - span.begin);
  }

  bool accept(std::string_view expected) {
    const uint32_t begin = skipBlanks(text_, offset_);
    if (!text_.substr(begin).starts_with(expected)) return false;
    offset_ = begin + static_cast<uint32_t>(expected.size());
    return true;
  }

  Span word() {
    const uint32_t begin = offset_ = skipBlanks(text_, offset_);
    while (offset_ < text_.size() && offset_ - begin < longestWord && !atWordEnd()) {
      offset_ += characterAt(text_, offset_).size;
    }
    return {begin, offset_};
  }

  // A comma separates settings, unless it was meant to group digits.
  bool atWordEnd() const {
    const bool beforeDigit = offset_ + 1 < text_.size() && isDigit(text_[offset_ + 1]);
    return text_[offset_] == '=' || (text_[offset_] == ',' && !beforeDigit) ||
           skipBlanks(text_, offset_) != offset_;
  }

  bool set(Span key, Span value) {
    const std::string_view name = slice(key);
    if (!isKey(name)) {
      const std::string_view meant = closestName(name, {"lang", "memory"});
      return fail(key, concat("`", name, "` is not a setting"),
                  meant.empty() ? example : concat("did you mean `", meant, "`?"));
    }
    if (value.empty()) return fail(key, concat("`", name, "` has no value"), example);
    Span& known = name == "lang" ? settings_.languageSpan : settings_.memorySpan;
    if (!known.empty()) return fail(key, concat("`", name, "` is set twice"), "remove one of them");
    known = value;
    if (name == "memory") return setMemory(value);
    settings_.language = slice(value);
    return true;
  }

  bool setMemory(Span value) {
    const std::string_view digits = slice(value);
    if (!std::all_of(digits.begin(), digits.end(), isDigit)) {
      return fail(value, concat("`", digits, "` is not a number of words"),
                  "write it in plain digits: `memory=10000`");
    }
    int64_t words = INT64_MAX;  // stays if the number does not fit
    std::from_chars(digits.data(), digits.data() + digits.size(), words);
    settings_.memory = words;
    return true;
  }

  bool fail(Span span, std::string message, std::string_view help) {
    problems_.report({Code::BadSetting, span, std::move(message), std::string(help)});
    return false;
  }

  std::string_view text_;
  uint32_t offset_;
  Settings& settings_;
  Problems& problems_;
};

}  // namespace

Settings readSettings(const SourceText& source, Problems& problems) {
  const std::string_view text = source.text();
  Settings settings;
  for (uint32_t offset = skipBlanks(text, 0); offset < text.size() && !problems.full();) {
    const std::string_view opener = text.substr(offset, 2);
    if (opener != "/*" && opener != "//") break;
    const std::string_view closer = opener == "/*" ? "*/" : "\n";
    const auto end = static_cast<uint32_t>(std::min(text.find(closer, offset + 2), text.size()));
    SettingsReader(text, {offset + 2, end}, settings, problems).read();
    offset = skipBlanks(text, end + static_cast<uint32_t>(closer.size()));
  }
  return settings;
}

}  // namespace fool
