#pragma once

#include <string>

#include "suite/report.h"

namespace fool::cli {

std::string junitXml(const Report& report);

}  // namespace fool::cli
