#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkup/findings.h"

namespace fool::cli::checkup {

// The report as it is made: a progress bar on standard error, and the rest on standard output.
class Terminal {
 public:
  // If `isQuiet`, there is only the progress bar.
  Terminal(bool isQuiet, bool colour);
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal() { clearProgress(); }

  void showProgress(double fraction, std::string_view activity);
  void showLine(const std::string& line);
  void showBug(const ProjectReport& report, const Finding& bug);
  void showSummary(const ProjectReport& report);
  void showTable(const std::vector<ProjectReport>& reports);
  void clearProgress();

 private:
  void show(const std::string& text);
  std::string painted(std::string_view code, const std::string& text) const;

  bool isQuiet_;
  bool colour_;
  std::string bar_;
};

}  // namespace fool::cli::checkup
