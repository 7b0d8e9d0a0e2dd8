#pragma once

#include <string_view>

#include "suite/case.h"

namespace fool::cli {

// The first part of the course that the program uses though --without names it; empty if none.
std::string_view leftOutPartOf(const Case& test, const GenerateOptions& allowed);

}  // namespace fool::cli
