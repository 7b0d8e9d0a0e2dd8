#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace fool::cli {

enum class Stream : uint8_t { Output = 1, Error = 2 };

// Unbuffered. Throws UsageError if the text cannot be written.
void writeOutput(std::string_view text);
// A failure here has nowhere to be reported.
void writeError(std::string_view text);

bool isTerminal(Stream stream);
// On a terminal, unless NO_COLOR is set.
bool wantsColour(Stream stream);

}  // namespace fool::cli
