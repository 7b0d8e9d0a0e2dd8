#include "suite/report.h"

#include "console.h"
#include "host/host.h"
#include "text.h"

namespace fool::cli {

size_t countCases(std::span<const SuiteOutcome> suites, Verdict::Kind kind) {
  size_t total = 0;
  for (const SuiteOutcome& suite : suites) {
    for (const auto& outcome : suite.cases) total += outcome.verdict.kind == kind ? 1 : 0;
  }
  return total;
}

void Report::beginSuite(const std::string& name, size_t caseCount) {
  suites_.push_back({name});
  caseCount_ = caseCount;
  writeOutput(printableText(name) + '\n');
}

void Report::beginCase(const std::string& name) {
  suites_.back().cases.push_back({name});
  caseStart_ = host::now();
}

void Report::showActivity(const std::string& text) const {
  if (isTerminal(Stream::Output)) writeOutput("\r\x1B[K" + text + (text.empty() ? "" : "..."));
}

void Report::endCase(const Verdict& verdict) {
  SuiteOutcome::CaseOutcome& outcome = suites_.back().cases.back();
  outcome.verdict = verdict;
  outcome.seconds = host::now() - caseStart_;

  constexpr const char* labels[] = {"ok  ", "FAIL", "skip"};
  constexpr const char* colours[] = {"\x1B[32m", "\x1B[1;31m", "\x1B[33m"};
  const auto kind = static_cast<size_t>(verdict.kind);
  const std::string total = std::to_string(caseCount_);
  std::string number = std::to_string(suites_.back().cases.size());
  number.insert(0, total.size() - number.size(), ' ');

  std::string line = "  [" + number + "/" + total + "] ";
  line.append(colour_ ? colours[kind] : "").append(labels[kind]).append(colour_ ? "\x1B[0m " : " ");
  line += printableText(outcome.name + (verdict.reason.empty() ? "" : ": ") + verdict.reason);
  showActivity("");
  writeOutput(line + '\n' + indented(verdict.details, "      "));
}

void Report::showSummary() const {
  using Kind = Verdict::Kind;
  std::string summary = "\n" + std::to_string(count(Kind::Passed)) + " passed, " +
                        std::to_string(count(Kind::Failed)) + " failed";
  if (count(Kind::Skipped) > 0) summary += ", " + std::to_string(count(Kind::Skipped)) + " skipped";
  writeOutput(summary + '\n');
}

}  // namespace fool::cli
