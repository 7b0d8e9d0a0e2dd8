#pragma once

#include <memory>
#include <string>

#include "checkup/subject.h"

namespace fool::cli::checkup {

// Builds the compiler in `folder`, which is made on the course's skeleton. It gets `seconds` for
// each program.
std::unique_ptr<Subject> skeletonCompiler(const std::string& folder, int seconds);

}  // namespace fool::cli::checkup
