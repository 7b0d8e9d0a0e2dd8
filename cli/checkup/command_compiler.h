#pragma once

#include <memory>
#include <string>

#include "checkup/compiler_under_test.h"

namespace fool::cli::checkup {

// A compiler of any shape, run by `command` for each program, in `folder`.
std::unique_ptr<CompilerUnderTest> commandCompiler(const std::string& command,
                                                   const std::string& folder, int seconds);

}  // namespace fool::cli::checkup
