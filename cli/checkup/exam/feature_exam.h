#pragma once

#include <vector>

#include "checkup/exam/casebook.h"

namespace fool::cli::checkup {

// Tries the built-in correct programs, and finds out which parts of the course are built.
std::vector<PartStatus> examineFeatures(Casebook& casebook);

}  // namespace fool::cli::checkup
