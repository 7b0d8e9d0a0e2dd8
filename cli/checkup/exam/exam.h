#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checkup/compiler_under_test.h"
#include "checkup/findings.h"

namespace fool::cli::checkup {

// The whole checkup of one compiler: the features in order, the rules of the checker, and then
// random programs from `seed` on.
void examine(CompilerUnderTest& compiler, uint64_t seed, ProjectReport& report, Observer& observer);

// Only these programs, as they are.
void examineFiles(CompilerUnderTest& compiler, const std::vector<std::string>& files,
                  ProjectReport& report, Observer& observer);

}  // namespace fool::cli::checkup
