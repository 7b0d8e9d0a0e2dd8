#pragma once

#include <string>
#include <vector>

#include "checkup/findings.h"

namespace fool::cli::checkup {

// One page that needs no other file. Each program links to `playground`, unless that is empty.
std::string asHtml(const std::vector<ProjectReport>& reports, const std::string& playground);

}  // namespace fool::cli::checkup
