#include "checkup/report/terminal.h"

#include <algorithm>
#include <cmath>

#include "checkup/report/wording.h"
#include "checkup/words.h"
#include "console.h"
#include "fool/fool.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

constexpr std::string_view bold = "1";
constexpr std::string_view red = "1;31";
constexpr std::string_view green = "1;32";

size_t widthOf(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; });
}

std::string padded(const std::string& text, size_t width) {
  return text + std::string(width - std::min(width, widthOf(text)), ' ');
}

}  // namespace

Terminal::Terminal(bool isQuiet, bool colour) : isQuiet_(isQuiet), colour_(colour) {}

std::string Terminal::painted(std::string_view code, const std::string& text) const {
  return colour_ ? "\x1b[" + std::string(code) + "m" + text + "\x1b[0m" : text;
}

void Terminal::showProgress(double fraction, std::string_view activity) {
  constexpr size_t length = 24;
  const int width = host::terminalWidth(Stream::Error);
  if (width == 0) return;
  const auto done = static_cast<size_t>(std::clamp(fraction, 0.0, 1.0) * length);
  const std::string text = "[" + std::string(done, '#') + std::string(length - done, '.') + "] " +
                           printableText(activity);
  const std::string bar = "\r" + text.substr(0, width - 1) + "\x1b[K";
  if (bar != bar_) writeError(bar_ = bar);
}

void Terminal::clearProgress() {
  if (!bar_.empty()) writeError("\r\x1b[K");
  bar_.clear();
}

void Terminal::show(const std::string& text) {
  if (isQuiet_) return;
  clearProgress();
  writeOutput(text);
}

void Terminal::showLine(const std::string& line) {
  show(printableText(line) + "\n");
}

void Terminal::showBug(const ProjectReport& report, const Finding& bug) {
  show("\n" + painted(red, "Bug " + std::to_string(report.bugs.size())) + "  " +
       painted(bold, printableText(bug.title)) + "\n\n" + asText(bug, report));
}

void Terminal::showSummary(const ProjectReport& report) {
  constexpr size_t mostListed = 10;
  std::string text = "\n" + painted(report.bugs.empty() ? green : red, verdictOf(report)) + " (" +
                     counted(report.programs, "program") + " in " +
                     std::to_string(std::lround(report.seconds)) + " s)\n";
  for (size_t index = 0; index < std::min(report.bugs.size(), mostListed); ++index) {
    const Finding& bug = report.bugs[index];
    text += "  " + padded(std::to_string(index + 1), 3) +
            printableText(bug.title + (bug.where.empty() ? "" : "  (" + bug.where + ")")) + "\n";
  }
  if (report.bugs.size() > mostListed) {
    text += "  and " + std::to_string(report.bugs.size() - mostListed) + " more, above\n";
  }
  if (!report.parts.empty()) text += "\n";
  for (const PartStatus& part : report.parts) {
    text += "  " + padded(std::string(part.id), 17) + stateOf(part, report) + "\n";
  }
  if (!report.differences.empty()) {
    std::vector<std::string> titles;
    for (const Finding& difference : report.differences) titles.push_back(difference.title);
    text +=
        "\nNot bugs, because the course has no rule about them: " + joined(titles, "; ") + ".\n";
  }
  show(text);
}

void Terminal::showTable(const std::vector<ProjectReport>& reports) {
  std::vector<std::vector<std::string>> rows = classTable(reports);
  std::vector<size_t> widths(rows[0].size());
  for (std::vector<std::string>& row : rows) {
    row[0] = printableText(row[0]);
    for (size_t column = 0; column < row.size(); ++column) {
      widths[column] = std::max(widths[column], widthOf(row[column]) + 2);
    }
  }
  std::string text = "\n";
  for (const std::vector<std::string>& row : rows) {
    std::string line;
    for (size_t column = 0; column < row.size(); ++column)
      line += padded(row[column], widths[column]);
    line = trimmed(line);
    text += (&row == rows.data() ? painted(bold, line) : line) + "\n";
  }
  show(text);
}

}  // namespace fool::cli::checkup
