#pragma once

// The files that a checkup leaves behind.

#include <string>
#include <vector>

#include "checkup/findings.h"

namespace fool::cli::checkup {

// In the cache, and the same for the same `compilers`, so that nothing is written among the
// sources.
std::string defaultFolderFor(const std::vector<std::string>& compilers);

// Removes the programs that an earlier checkup saved there, and nothing else.
void removeSavedPrograms(const std::string& folder);

// Writes the program and its assembly as NAME.fool and NAME.fool.asm.
void save(Finding& finding, const std::string& name, const ProjectReport& report);

// Gives its path. The playground is put beside it, if this installation has one.
std::string writeHtmlReport(const std::vector<ProjectReport>& reports, const std::string& folder);

}  // namespace fool::cli::checkup
