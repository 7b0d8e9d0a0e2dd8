#pragma once

#include <string>
#include <string_view>

namespace fool::testing {

inline constexpr std::string_view fuzzTargets[] = {"fool17",   "fool18",   "lcmc",
                                                   "minijava", "assembly", "suite"};

// Puts any bytes through everything that reads that kind of file. Gives what went wrong, or "".
std::string fuzz(std::string_view target, std::string_view bytes);

}  // namespace fool::testing
