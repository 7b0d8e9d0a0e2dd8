#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "suite/case.h"

namespace fool::cli {

// Runs a case with our own compiler, and holds the result against its expectation.
Verdict judge(const Case& test, RunOptions options);

// The part around the first difference, with `-` for expected lines and `+` for actual ones.
std::string outputDiff(const std::vector<int32_t>& expected, const std::vector<int32_t>& actual);
// The first few, as a terminal shows them.
std::string renderedErrors(const std::vector<Diagnostic>& diagnostics);

}  // namespace fool::cli
