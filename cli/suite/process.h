#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace fool::cli {

struct Finished {
  bool succeeded() const { return exitStatus == 0; }

  std::optional<int> exitStatus;  // none if it had to be ended
  bool timedOut = false;
  // Of one that prints without end, the last part.
  std::string output;
  std::string errors;
};

// Runs a program in `folder`, with no shell and no input, until it ends, its time is up or `isDone`
// holds. Whatever it started is ended too. Throws UsageError if it cannot be started.
Finished runProcess(const std::vector<std::string>& words, int seconds,
                    const std::string& folder = {},
                    const std::function<bool(const Finished&)>& isDone = {});

}  // namespace fool::cli
