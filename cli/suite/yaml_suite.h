#pragma once

#include <string_view>

#include "suite/case.h"

namespace fool::cli {

// Reads a suite in the format of the 2017 and 2018 compilers: each title has a list of the source
// and the expected text. Throws UsageError, with the line, if it is malformed.
Suite readYamlSuite(std::string_view bytes, const CompileOptions& compile);

}  // namespace fool::cli
