#pragma once

#include <string>

#include "checkup/java/driver.h"
#include "checkup/java/project.h"

namespace fool::cli::checkup {

struct Build {
  Message load;       // the request that makes a driver ready to run it
  std::string antlr;  // where its parser came from
};

// Builds a copy of the project. Throws UsageError with the reason, and what to do about it.
Build buildProject(const Project& project, const Jdk& jdk, const Workshop& workshop,
                   Driver& driver);

}  // namespace fool::cli::checkup
