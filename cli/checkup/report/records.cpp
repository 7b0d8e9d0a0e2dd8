#include "checkup/report/records.h"

#include "checkup/report/wording.h"
#include "checkup/words.h"
#include "fool/internal/json.h"
#include "suite/junit.h"

namespace fool::cli::checkup {
namespace {

using Texts = std::vector<std::string>;

std::string member(std::string_view name, const std::string& json) {
  return jsonString(name) + ":" + json;
}

std::string object(const Texts& members) {
  return "{" + joined(members, ",") + "}";
}

std::string stringOrNull(const std::string& text) {
  return text.empty() ? "null" : jsonString(text);
}

std::string findingsJson(const std::vector<Finding>& findings) {
  Texts items;
  for (const Finding& finding : findings) {
    Texts members{
        member("title", jsonString(finding.title)), member("program", jsonString(finding.program)),
        member("expected", jsonString(finding.expected)),
        member("actual", jsonString(finding.actual)), member("file", jsonString(finding.file))};
    if (finding.kind != Finding::Kind::Difference) {
      members.insert(members.begin(), member("kind", jsonString(idOf(finding.kind))));
      members.push_back(member("explanation", stringOrNull(finding.explanation)));
      members.push_back(member("where", stringOrNull(finding.where)));
    }
    items.push_back(object(members));
  }
  return "[" + joined(items, ",") + "]";
}

}  // namespace

std::string asJson(const std::vector<ProjectReport>& reports) {
  Texts projects;
  for (const ProjectReport& report : reports) {
    Texts parts;
    for (const PartStatus& part : report.parts)
      parts.push_back(member(part.id, jsonString(part.status)));
    projects.push_back(object(
        {member("path", jsonString(report.path)), member("status", jsonString(report.status())),
         member("reason", stringOrNull(report.reason)), member("parts", object(parts)),
         member("bugs", findingsJson(report.bugs)),
         member("differences", findingsJson(report.differences))}));
  }
  return object({member("projects", "[" + joined(projects, ",") + "]")}) + "\n";
}

std::string asJunit(const std::vector<ProjectReport>& reports) {
  std::vector<SuiteOutcome> suites;
  for (const ProjectReport& report : reports) {
    auto& cases = suites.emplace_back(SuiteOutcome{report.path}).cases;
    cases.push_back(
        {"can be checked",
         report.reason.empty()
             ? Verdict{}
             : Verdict::failure(report.reason.substr(0, report.reason.find('\n')), report.reason),
         report.seconds});
    for (const Finding& bug : report.bugs) {
      cases.push_back({bug.title, Verdict::failure(std::string(idOf(bug.kind)) + ": " + bug.actual,
                                                   asText(bug, report))});
    }
    for (const Check& check : report.checks) {
      if (check.result == Check::Result::Fails) continue;
      const char* reason =
          check.result == Check::Result::NotBuilt ? "not built" : "waits for another fix";
      cases.push_back({std::string(check.part) + ": " + check.name,
                       check.result == Check::Result::Works
                           ? Verdict{}
                           : Verdict{Verdict::Kind::Skipped, reason}});
    }
  }
  return junitXml(suites);
}

}  // namespace fool::cli::checkup
