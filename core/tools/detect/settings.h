#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"

namespace fool {

// What a comment such as `/* fool: lang=fool18 memory=200 */` asks for. The caller judges whether
// there is such a language, and that much memory.
struct Settings {
  std::string_view language;  // empty if not given
  Span languageSpan;
  std::optional<int64_t> memory;  // not negative; INT64_MAX stands for anything larger
  Span memorySpan;
};

// Looks among the comments, of either kind, that come before the first token.
Settings readSettings(const SourceText& source, Problems& problems);

}  // namespace fool
