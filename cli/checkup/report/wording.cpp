#include "checkup/report/wording.h"

#include <algorithm>
#include <cctype>

#include "checkup/words.h"
#include "host/host.h"
#include "paths.h"
#include "text.h"

namespace fool::cli::checkup {

std::string_view idOf(Finding::Kind kind) {
  constexpr std::string_view ids[] = {"wrong-code", "rejects-correct", "accepts-error", "crash",
                                      "difference"};
  return ids[static_cast<int>(kind)];
}

std::string shellWord(const std::string& text) {
  const bool onWindows = host::system() == host::System::Windows;
  const auto isPlain = [&](unsigned char c) {
    return std::isalnum(c) != 0 || c >= 0x80 || (onWindows && c == '\\') ||
           std::string_view("./_-+:").find(static_cast<char>(c)) != std::string_view::npos;
  };
  if (!text.empty() && std::all_of(text.begin(), text.end(), isPlain)) return text;
  const char quote = onWindows ? '"' : '\'';
  std::string word(1, quote);
  for (const char c : text) {
    word += c != quote ? std::string(1, c) : onWindows ? "\"\"" : "'\\''";
  }
  return word + quote;
}

std::vector<Detail> detailsOf(const Finding& finding, const ProjectReport& report) {
  const std::string file = shellWord(nativePath(finding.file));
  std::vector<Detail> details{
      {finding.kind == Finding::Kind::Difference ? "ours" : "expected", finding.expected},
      {finding.kind == Finding::Kind::Difference ? "yours" : "actual", finding.actual},
      {"it says", finding.evidence, true},
      {"why", finding.explanation},
      {"hint", finding.hint}};
  if (!finding.where.empty())
    details.push_back({"where", finding.where + ": " + finding.whereNote});
  if (finding.kind == Finding::Kind::Difference) {
    details.push_back({"saved as", nativePath(finding.file), true});
  } else {
    details.push_back({"try again", report.command + " " + file, true});
  }
  std::erase_if(details, [](const Detail& detail) { return detail.text.empty(); });
  return details;
}

std::string asText(const Finding& finding, const ProjectReport& report) {
  constexpr size_t labelWidth = 13;
  std::string text = indented(trimmed(finding.program), "    ") + "\n";
  for (const Detail& detail : detailsOf(finding, report)) {
    std::string lines = indented(detail.text, std::string(labelWidth, ' '));
    text += lines.replace(2, detail.label.size(), detail.label);
  }
  return text;
}

std::string verdictOf(const ProjectReport& report) {
  if (!report.reason.empty()) return "not checked";
  return report.bugs.empty() ? "no bugs found" : counted(report.bugs.size(), "bug");
}

std::string stateOf(const PartStatus& part, const ProjectReport& report) {
  if (part.status == "absent") return "not built";
  const auto count = [&](Check::Result result) {
    return std::count_if(report.checks.begin(), report.checks.end(), [&](const Check& check) {
      return check.part == part.id && check.result == result;
    });
  };
  std::string text = std::string(part.status == "built" ? "built: " : "partly built: ") +
                     std::to_string(count(Check::Result::Works)) + " passed";
  if (const auto failed = count(Check::Result::Fails))
    text += ", " + std::to_string(failed) + " failed";
  if (const auto blocked = count(Check::Result::Blocked)) {
    text += ", " + std::to_string(blocked) + " waiting until another bug is fixed";
  }
  if (!part.notBuilt.empty()) text += "; still missing: " + joined(part.notBuilt, ", ");
  return text;
}

std::vector<std::vector<std::string>> classTable(const std::vector<ProjectReport>& reports) {
  const std::vector<std::string> parts{"objects", "inheritance", "higher-order"};
  constexpr Finding::Kind kinds[] = {Finding::Kind::WrongCode, Finding::Kind::RejectsCorrect,
                                     Finding::Kind::AcceptsError, Finding::Kind::Crash};
  std::vector<std::vector<std::string>> rows{
      {"project", "result", "wrong code", "rejects", "accepts", "crashes"}};
  rows[0].insert(rows[0].end(), parts.begin(), parts.end());
  for (const ProjectReport& report : reports) {
    std::vector<std::string>& row = rows.emplace_back(std::vector{report.path, verdictOf(report)});
    if (!report.reason.empty()) continue;
    for (const Finding::Kind kind : kinds) {
      row.push_back(
          std::to_string(std::count_if(report.bugs.begin(), report.bugs.end(),
                                       [&](const Finding& bug) { return bug.kind == kind; })));
    }
    for (const PartStatus& part : report.parts) {
      if (std::find(parts.begin(), parts.end(), part.id) != parts.end())
        row.emplace_back(part.status);
    }
  }
  return rows;
}

}  // namespace fool::cli::checkup
