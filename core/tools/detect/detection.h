#pragma once

// Which language a file is in, where nobody has said.

#include <string_view>

#include "tools/detect/phases.h"

namespace fool {

// The first that the file's extension allows.
const Dialect& likeliestDialect(std::string_view fileName);

// Takes the first language that compiles, or else the one that the file looks most like.
Phases detectLanguage(const SourceText& source, std::string_view fileName, bool originalGrouping);

}  // namespace fool
