#pragma once

// Which call a word of a frame belongs to. Frame maps do not say, but the code around them does.

#include <string>

#include "compiler/source/span.h"
#include "compiler/source/text.h"
#include "machine/image.h"

namespace fool {

// For a frame that is at the instruction `ip`, and its word number `height`. Empty if there is no
// such call, or if it is too far away.
Span callBegunBy(const Image& image, Word ip, int32_t height);
Span callThatReturned(const Image& image, Word ip, int32_t height);

// The source at `span` on one line, with its end left out if it is long.
std::string quotation(const SourceText& source, Span span);

}  // namespace fool
