#include "checkup/report/records.h"

#include "checkup/report/wording.h"
#include "fool/internal/json.h"
#include "suite/junit.h"

namespace fool::cli::checkup {
namespace {

void writeStringOrNull(JsonWriter& json, const std::string& text) {
  text.empty() ? json.null() : json.string(text);
}

void writeFindings(JsonWriter& json, const std::vector<Finding>& findings) {
  json.beginArray();
  for (const Finding& finding : findings) {
    const bool isBug = finding.kind != Finding::Kind::Difference;
    json.beginObject();
    if (isBug) json.key("kind").string(idOf(finding.kind));
    json.key("title").string(finding.title).key("program").string(finding.program);
    json.key("expected").string(finding.expected).key("actual").string(finding.actual);
    json.key("file").string(finding.file);
    if (isBug) {
      writeStringOrNull(json.key("explanation"), finding.explanation);
      writeStringOrNull(json.key("where"), finding.where);
    }
    json.endObject();
  }
  json.endArray();
}

}  // namespace

std::string asJson(const std::vector<ProjectReport>& reports) {
  JsonWriter json;
  json.beginObject().key("projects").beginArray();
  for (const ProjectReport& report : reports) {
    json.beginObject().key("path").string(report.path).key("status").string(report.status());
    writeStringOrNull(json.key("reason"), report.reason);
    json.key("parts").beginObject();
    for (const PartStatus& part : report.parts) json.key(part.id).string(part.status);
    json.endObject();
    writeFindings(json.key("bugs"), report.bugs);
    writeFindings(json.key("differences"), report.differences);
    json.endObject();
  }
  return json.endArray().endObject().take() + "\n";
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
      const char* reason = check.result == Check::Result::NotBuilt
                               ? "not built"
                               : "waiting until another bug is fixed";
      cases.push_back({std::string(check.part) + ": " + check.name,
                       check.result == Check::Result::Works
                           ? Verdict{}
                           : Verdict{Verdict::Kind::Skipped, reason}});
    }
  }
  return junitXml(suites);
}

}  // namespace fool::cli::checkup
