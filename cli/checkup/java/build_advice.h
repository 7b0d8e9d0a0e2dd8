#pragma once

// Why a project does not build, and what to do, from what the tools said.

#include <string>

#include "checkup/java/installed.h"
#include "checkup/java/project.h"

namespace fool::cli::checkup {

std::string adviceOnGrammar(const std::string& errors);
std::string adviceOnJava(const std::string& errors, const Project& project, const Jdk& jdk);

}  // namespace fool::cli::checkup
