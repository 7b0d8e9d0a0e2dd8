#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "fool/fool.h"

namespace fool::cli {

// What a program should do.
struct Expectation {
  struct Report {
    std::string code;
    int line = 0;
  };

  std::vector<int32_t> output;
  bool onlyEndOfOutput = false;
  std::optional<int32_t> result;
  std::optional<int32_t> live;
  std::vector<Report> errors;
  std::vector<Report> warnings;
  std::string fault;
  bool anyFailure = false;  // a compile error or a fault, no matter which
};

struct Case {
  std::string name;
  std::string source;
  CompileOptions compile;
  std::vector<int32_t> input;
  Expectation expectation;
  std::string defect;  // why the case itself cannot be run, if so
};

struct Suite {
  std::string name;
  std::vector<Case> cases;
};

struct Verdict {
  enum class Kind : uint8_t { Passed, Failed, Skipped };

  Kind kind = Kind::Passed;
  std::string reason;   // one line
  std::string details;  // a diff, diagnostics

  static Verdict failure(std::string reason, std::string details = {}) {
    return {Kind::Failed, std::move(reason), std::move(details)};
  }
};

}  // namespace fool::cli
