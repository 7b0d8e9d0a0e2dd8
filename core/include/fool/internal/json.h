#pragma once

// For the records that the command writes itself. This header is not installed.

#include <string>
#include <string_view>

namespace fool {

// With its quotes.
std::string jsonString(std::string_view text);

}  // namespace fool
