#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "compiler/source/text.h"
#include "machine/image.h"

namespace fool {

// Addresses, code words and their text; as JSON, an array of the npm module's CodeLine, of
// which there are `maxLines` at most.
std::string dumpBytecode(const SourceText& source, const Image& image, bool asJson,
                         size_t maxLines = SIZE_MAX);

}  // namespace fool
