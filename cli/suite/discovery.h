#pragma once

#include <string>
#include <vector>

#include "suite/case.h"

namespace fool::cli {

// The suites at a path: a YAML file, a program, or a folder with any of those at any depth.
std::vector<Suite> findSuites(const std::string& path, const CompileOptions& compile);

}  // namespace fool::cli
