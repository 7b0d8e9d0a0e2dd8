#include "checkup/report/folder.h"

#include <algorithm>

#include "checkup/java/search.h"
#include "checkup/report/html.h"
#include "checkup/words.h"
#include "files.h"
#include "host/host.h"
#include "paths.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

constexpr const char* playgroundName = "playground.html";

bool isSavedProgram(std::string_view name) {
  if (name.ends_with(".asm")) name.remove_suffix(4);
  if (!name.ends_with(".fool") || !(name.starts_with("bug-") || name.starts_with("difference-"))) {
    return false;
  }
  name.remove_suffix(5);
  return parseInteger(name.substr(name.find('-') + 1)).has_value();
}

}  // namespace

std::string defaultFolderFor(const std::vector<std::string>& compilers) {
  const std::string cache = cacheFolder();
  if (cache.empty())
    throw UsageError("there is no cache folder to write the report to; name one with --out DIR");
  return joinPath(cache, "report-" + fingerprintOf(joined(compilers, "\n")).substr(0, 6));
}

void removeSavedPrograms(const std::string& folder) {
  for (const host::Entry& entry : host::listFolder(folder)) {
    if (entry.kind == host::Entry::Kind::File && isSavedProgram(entry.name)) {
      host::removeAll(joinPath(folder, entry.name));
    }
  }
}

void save(Finding& finding, const std::string& name, const ProjectReport& report) {
  host::makeFolders(report.folder);
  finding.file = joinPath(report.folder, name + ".fool");
  writeFile(finding.file, finding.program);
  if (finding.assembly.empty()) return;
  // On the first line, so that the lines keep the numbers that the report gives them.
  const std::string settings = report.memory.value_or(courseMemory) == courseMemory
                                   ? ""
                                   : "/* fool: memory=" + std::to_string(*report.memory) + " */ ";
  writeFile(finding.file + ".asm", settings + finding.assembly + "\n");
}

std::string writeHtmlReport(const std::vector<ProjectReport>& reports, const std::string& folder) {
  const bool hasPrograms =
      std::any_of(reports.begin(), reports.end(), [](const ProjectReport& report) {
        return !report.bugs.empty() || !report.differences.empty();
      });
  std::string playground;
  // From the package's dist/cli, from build/native, and from bin.
  for (const char* place : {"..", "../../dist", "../share/fool"}) {
    const std::string original = joinPath(joinPath(host::commandFolder(), place), playgroundName);
    if (!hasPrograms || !playground.empty() || !isFile(original)) continue;
    playground = playgroundName;
    writeFile(joinPath(folder, playground), readFile(original));
  }
  std::string path = joinPath(folder, "report.html");
  writeFile(path, asHtml(reports, playground));
  return path;
}

}  // namespace fool::cli::checkup
