#pragma once

#include <optional>
#include <string_view>

#include "compiler/source/diagnostic.h"
#include "compiler/source/text.h"
#include "machine/image.h"

namespace fool {

// Comes before a number or a label that is a data word.
inline constexpr std::string_view dataDirective = ".word";

// By its mnemonic or its alias.
std::optional<Op> opNamed(std::string_view name);

// Reads and links the SVM's assembly text. Without a flavour, `cp` or `jsmeth` selects Svm18.
Image assemble(const SourceText& source, std::optional<Flavour> flavour, Problems& problems);

}  // namespace fool
