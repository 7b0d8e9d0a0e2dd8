#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "suite/case.h"

namespace fool::cli {

struct SuiteOutcome {
  struct CaseOutcome {
    std::string name;
    Verdict verdict;
    double seconds = 0;
  };

  std::string name;
  std::vector<CaseOutcome> cases;
};

size_t countCases(std::span<const SuiteOutcome> suites, Verdict::Kind kind);

// Shows each case as it ends, and keeps the outcomes.
class Report {
 public:
  explicit Report(bool colour) : colour_(colour) {}

  void beginSuite(const std::string& name, size_t caseCount);
  void beginCase(const std::string& name);
  void endCase(const Verdict& verdict);
  // On a terminal, until the next line replaces it.
  void showActivity(const std::string& text) const;
  void showSummary() const;

  size_t count(Verdict::Kind kind) const { return countCases(suites_, kind); }
  const std::vector<SuiteOutcome>& suites() const { return suites_; }

 private:
  bool colour_;
  size_t caseCount_ = 0;
  double caseStart_ = 0;
  std::vector<SuiteOutcome> suites_;
};

}  // namespace fool::cli
