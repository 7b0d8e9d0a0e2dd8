#pragma once

// Detection: which language is a file in, when nobody has said?
//
// Three of our languages use the extension `.fool`, and two use `.java`, so the name does not tell.
// We simply compile the file in each language, and take the first that accepts it. If none does,
// the file has errors, and the messages are only useful in the language that its author meant. So
// we take the one whose words the file uses most, and whose parser got furthest.

#include <string_view>

#include "tools/detect/phases.h"

namespace fool {

// The first that the file's extension allows.
const Dialect& likeliestDialect(std::string_view fileName);

// Takes the first language that compiles, or else the one that the file looks most like.
Phases detectLanguage(const SourceText& source, std::string_view fileName, bool originalGrouping);

}  // namespace fool
