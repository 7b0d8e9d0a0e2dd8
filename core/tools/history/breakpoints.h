#pragma once

#include <cstdint>
#include <vector>

#include "compiler/source/text.h"
#include "machine/image.h"

namespace fool {

// Where breakpoints on these lines of the source stop. A line without code has no address.
std::vector<Word> addressesOfLines(const Image& image, const SourceText& source,
                                   const std::vector<int32_t>& lines);

}  // namespace fool
