#pragma once

#include <string>
#include <string_view>

namespace fool::testing {

// A target is a source language, "assembly", "pgdp" or "suite". This puts any bytes through
// everything that reads that kind of file, and gives what went wrong, or "".
std::string fuzz(std::string_view target, std::string_view bytes);

// The same for the target's parser or assembler alone, which tries far more inputs in the same
// time.
std::string fuzzReader(std::string_view target, std::string_view bytes);

}  // namespace fool::testing
