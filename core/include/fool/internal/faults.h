#pragma once

// For the command. This header is not installed.

#include <string_view>

namespace fool {

// Whether a run can stop with this code without the sanitizer.
bool isMachineFault(std::string_view code);

}  // namespace fool
