#pragma once

#include <string_view>
#include <vector>

namespace fool::cli {

// The files that are compiled into the command: those of checkup/embedded, by their paths from
// there, and all of docs/errors as "errors.md".
std::string_view embeddedFile(std::string_view name);
// Sorted.
std::vector<std::string_view> embeddedFileNames();

}  // namespace fool::cli
