#pragma once

// What all forms of the report say in the same words.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "checkup/findings.h"

namespace fool::cli::checkup {

std::string_view idOf(Finding::Kind kind);
// As one word for the user's shell.
std::string shellWord(const std::string& text);

struct Detail {
  std::string_view label;
  std::string text;
  bool isVerbatim = false;  // a command or a program's output, not a sentence
};

// All but its title and its program.
std::vector<Detail> detailsOf(const Finding& finding, const ProjectReport& report);
// The program and the details.
std::string asText(const Finding& finding, const ProjectReport& report);

// "3 bugs", "no bugs found" or "not checked".
std::string verdictOf(const ProjectReport& report);
// Such as "built: 21 of 23 work".
std::string stateOf(const PartStatus& part, const ProjectReport& report);

// A row for each project, after a row of headings.
std::vector<std::vector<std::string>> classTable(const std::vector<ProjectReport>& reports);

}  // namespace fool::cli::checkup
