#pragma once

#include <string>
#include <string_view>

#include "host/host.h"

namespace fool::cli {

using host::Stream;

// Unbuffered. Throws UsageError if the text cannot be written.
void writeOutput(std::string_view text);
// A failure here has nowhere to be reported.
void writeError(std::string_view text);

bool isTerminal(Stream stream);
// On a terminal, unless NO_COLOR is set.
bool wantsColour(Stream stream);

}  // namespace fool::cli
