#pragma once

// The report for programs.

#include <string>
#include <vector>

#include "checkup/findings.h"

namespace fool::cli::checkup {

std::string asJson(const std::vector<ProjectReport>& reports);
// A suite for each project. Each bug is one failure, however many checks it fails.
std::string asJunit(const std::vector<ProjectReport>& reports);

}  // namespace fool::cli::checkup
