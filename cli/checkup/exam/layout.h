#pragma once

#include <string>
#include <string_view>

namespace fool::cli::checkup {

// One of the built-in programs with a line for each declaration, and without any empty `let`.
std::string laidOut(std::string_view program);

}  // namespace fool::cli::checkup
