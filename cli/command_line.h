#pragma once

#include <string>
#include <vector>

#include "exit_status.h"

namespace fool::cli {

// Does what the words after `fool` say. Whatever goes wrong is reported, not thrown.
ExitStatus runCommandLine(const std::vector<std::string>& arguments);

}  // namespace fool::cli
