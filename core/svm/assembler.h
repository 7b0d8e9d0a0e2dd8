#pragma once

#include <optional>

#include "source/diagnostic.h"
#include "source/text.h"
#include "svm/image.h"

namespace fool {

// Lays out the items as code words and patches in the labels' addresses.
void link(Image& image);

// Reads and links assembly text. Without a flavour, `cp` or `jsmeth` selects Svm18.
Image assemble(const SourceText& source, std::optional<Flavour> flavour, Problems& problems);

}  // namespace fool
