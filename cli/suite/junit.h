#pragma once

#include <string>
#include <vector>

#include "suite/report.h"

namespace fool::cli {

std::string junitXml(const std::vector<SuiteOutcome>& suites);

}  // namespace fool::cli
