#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fool::cli {

// Splits a command into words at blanks, minding quotes and backslashes. Nothing is expanded.
std::vector<std::string> splitCommand(std::string_view command);

struct Finished {
  bool succeeded = false;
  bool timedOut = false;
  std::string output;
  std::string errors;
};

// Runs a program directly, with no shell and no input. When it ends, or its time is up, whatever
// it started is ended too. Throws UsageError if it cannot be started.
Finished runProcess(const std::vector<std::string>& words, int seconds);

}  // namespace fool::cli
