#pragma once

#include <vector>

#include "checkup/exam/known_bugs.h"

namespace fool::cli::checkup {

// Tries the built-in correct programs, and finds out which parts of the course are built.
std::vector<PartStatus> examineFeatures(KnownBugs& knownBugs);

}  // namespace fool::cli::checkup
