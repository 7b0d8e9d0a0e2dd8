#pragma once

#include <cstdint>
#include <stdexcept>

namespace fool::cli {

enum class ExitStatus : uint8_t {
  Success = 0,
  Rejected = 1,  // a compile error, or a failed test
  Usage = 2,     // also a file that cannot be read or written
  Fault = 3,
  Limit = 4,
};

// Ends the command with its message and ExitStatus::Usage.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace fool::cli
