#pragma once

#include <string>
#include <string_view>

#include "exit_status.h"

namespace fool::cli {

// "-" is standard input. Stops a little past the size limit of sources, so that even an endless
// file is refused quickly.
std::string readFile(const std::string& path);
// "-" is standard output. A failure leaves what was at `path` as it was.
void writeFile(const std::string& path, std::string_view bytes);
// Throws UsageError if writeFile is sure to fail, so that no time is spent on what would be lost.
void requireWritable(const std::string& path);

bool isFile(const std::string& path);
bool isFolder(const std::string& path);

}  // namespace fool::cli
