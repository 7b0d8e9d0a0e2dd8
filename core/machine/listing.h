#pragma once

#include <string>
#include <string_view>

#include "machine/image.h"

namespace fool {

// "push 1", "loop:".
std::string itemText(const Image& image, const Item& item);
// What the code generator says about the item; empty if nothing.
std::string_view commentOf(const Image& image, const Item& item);

// The instruction at this address; if it was translated, the one that it is a part of.
std::string writtenText(const Image& image, Word address);

// Text that assembles to the same code.
std::string listing(const Image& image);
// One item's line of that text, with its comment.
std::string listingLine(const Image& image, const Item& item);

}  // namespace fool
