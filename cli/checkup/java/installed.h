#pragma once

// The Java tools that this computer has, wherever they were put.

#include <string>
#include <vector>

namespace fool::cli::checkup {

struct Jdk {
  std::string tool(const std::string& name) const;

  std::string home;
  int version = 0;
};

// FOOL_JDK if that is set, else the newest. Throws UsageError if there is none that will do.
Jdk findJdk();

// The jars of ANTLR's parser generator: FOOL_ANTLR if that is set, else one of `projectJars`, else
// the first that is found elsewhere. Empty if there is none.
std::vector<std::string> findAntlr(const std::vector<std::string>& projectJars);

extern const char* const howToGetJdk;
extern const char* const howToGetAntlr;

}  // namespace fool::cli::checkup
