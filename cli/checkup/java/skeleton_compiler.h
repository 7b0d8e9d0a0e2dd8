#pragma once

#include <memory>
#include <string>

#include "checkup/compiler_under_test.h"

namespace fool::cli::checkup {

// Builds the compiler in `folder`, which is made on the course's skeleton. It gets `seconds` for
// each program.
std::unique_ptr<CompilerUnderTest> skeletonCompiler(const std::string& folder, int seconds);

}  // namespace fool::cli::checkup
