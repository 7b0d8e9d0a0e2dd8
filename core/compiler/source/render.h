#pragma once

#include <string>
#include <string_view>

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"

namespace fool {

// The problem as a terminal shows it: heading, underlined source lines, help and call trace.
std::string render(const Problem& problem, const SourceText& source, std::string_view fileName,
                   bool colour);

// `text` with control characters and invalid UTF-8 made visible, so that it is safe to print.
// Tabs and line ends stay.
std::string printable(std::string_view text);

}  // namespace fool
