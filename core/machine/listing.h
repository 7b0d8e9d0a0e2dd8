#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "compiler/source/text.h"
#include "machine/image.h"

namespace fool {

// "push 1", "loop:".
std::string itemText(const Image& image, const Item& item);

// The instruction at this address; if it was translated, the one that it is a part of.
std::string writtenText(const Image& image, Word address);

// Text that assembles to the same code.
std::string listing(const Image& image);

// Addresses, code words and their text; as JSON, an array of the npm module's CodeLine, of
// which there are `maxLines` at most.
std::string dumpBytecode(const SourceText& source, const Image& image, bool asJson,
                         size_t maxLines = SIZE_MAX);

}  // namespace fool
