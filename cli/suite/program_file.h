#pragma once

#include <string>

#include "suite/case.h"

namespace fool::cli {

// A program whose comments say what it should do: `expect output: 1 2`, `input: 5`, and so on.
Case readProgramCase(std::string bytes, const CompileOptions& compile);

}  // namespace fool::cli
