#include "standard_input.h"

#include <utility>

#include "host/host.h"
#include "text.h"

namespace fool::cli {

void StandardInput::feed(Run& run) {
  constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
  constexpr size_t longestWord = 40;
  for (bool fed = false; !fed;) {
    const bool more = host::readInput(pending_);
    if (std::exchange(atStart_, false) && pending_.starts_with(byteOrderMark)) {
      pending_.erase(0, byteOrderMark.size());
    }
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
