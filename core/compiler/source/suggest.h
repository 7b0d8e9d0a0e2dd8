#pragma once

#include <string_view>
#include <vector>

namespace fool {

// The candidate that `written` is most likely a misspelling of; empty if none is close.
std::string_view closestName(std::string_view written,
                             const std::vector<std::string_view>& candidates);

}  // namespace fool
