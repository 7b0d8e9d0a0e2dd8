#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checkup/findings.h"
#include "checkup/subject.h"

namespace fool::cli::checkup {

// The whole checkup of one compiler: the features in order, the rules of the checker, and then
// random programs from `seed` on.
void examine(Subject& subject, uint64_t seed, ProjectReport& report, Observer& observer);

// Only these programs, as they are.
void examineFiles(Subject& subject, const std::vector<std::string>& files, ProjectReport& report,
                  Observer& observer);

}  // namespace fool::cli::checkup
