#include "checkup/checkup_command.h"

#include <algorithm>
#include <memory>

#include "checkup/command_compiler.h"
#include "checkup/exam/exam.h"
#include "checkup/java/skeleton_compiler.h"
#include "checkup/report/folder.h"
#include "checkup/report/records.h"
#include "checkup/report/terminal.h"
#include "checkup/report/wording.h"
#include "console.h"
#include "files.h"
#include "paths.h"

namespace fool::cli {
namespace checkup {
namespace {

class Checkup : public Observer {
 public:
  explicit Checkup(const Options& options)
      : options_(options),
        terminal_(options.json, !options.noColour && wantsColour(Stream::Output)) {
    for (const std::string& path : options.test.paths) {
      (extensionOf(path) == ".fool" && !isFolder(path) ? files_ : projects_).push_back(path);
    }
    if (projects_.empty()) projects_.emplace_back(".");
  }

  ExitStatus run() {
    prepareToWrite();
    terminal_.showLine("The checkup runs the compiler's own code, with your rights.");
    for (const std::string& path : projects_) check(path);

    const bool anyChecked = std::any_of(reports_.begin(), reports_.end(),
                                        [](const auto& report) { return report.reason.empty(); });
    if (isClass()) terminal_.showTable(reports_);
    if (!isClass() && anyChecked) terminal_.showSummary(reports_[0]);
    if ((anyChecked || isClass()) && files_.empty()) {
      terminal_.showLine("\nThe whole report: " + nativePath(writeHtmlReport(reports_, folder_)));
    }
    terminal_.clearProgress();
    if (!options_.test.junit.empty()) writeFile(options_.test.junit, asJunit(reports_));
    if (options_.json) writeOutput(asJson(reports_));

    const auto any = [&](std::string_view status) {
      return std::any_of(reports_.begin(), reports_.end(),
                         [&](const ProjectReport& report) { return report.status() == status; });
    };
    return any("unusable") ? ExitStatus::Usage
           : any("bugs")   ? ExitStatus::Rejected
                           : ExitStatus::Success;
  }

 private:
  bool isClass() const { return projects_.size() > 1; }

  void prepareToWrite() {
    for (const std::string& file : files_) readFile(file);
    std::vector<std::string> compilers{options_.test.compiler.value_or("")};
    for (const std::string& path : projects_) compilers.push_back(host::realPath(path));
    folder_ = options_.outFolder.empty() ? defaultFolderFor(compilers) : options_.outFolder;
    host::makeFolders(folder_);
    requireWritable(joinPath(folder_, "report.html"));
    if (!options_.test.junit.empty()) requireWritable(options_.test.junit);
  }

  // Two students' folders may well have the same name.
  std::string folderFor(const std::string& path) const {
    if (!isClass()) return folder_;
    return joinPath(folder_,
                    std::to_string(reports_.size()) + "-" + fileNameOf(host::realPath(path)));
  }

  std::string commandFor(const std::string& path) const {
    std::string command = "fool checkup";
    if (path != ".") command += " " + shellWord(path);
    if (options_.test.compiler) command += " --compiler " + shellWord(*options_.test.compiler);
    return command;
  }

  std::unique_ptr<CompilerUnderTest> compilerIn(const std::string& path) const {
    if (!isFolder(path)) {
      throw UsageError(
          isFile(path)
              ? path + " is a file; name the folder of the project (unpack an archive first)."
              : "there is no folder " + path);
    }
    if (options_.test.compiler)
      return commandCompiler(*options_.test.compiler, path, options_.test.timeLimit);
    return skeletonCompiler(host::realPath(path), options_.test.timeLimit);
  }

  void check(const std::string& path) {
    const double start = host::now();
    ProjectReport& report =
        reports_.emplace_back(ProjectReport{.path = path, .command = commandFor(path)});
    report.folder = folderFor(path);
    if (files_.empty()) removeSavedPrograms(report.folder);
    try {
      progressed(0, "building");
      const std::unique_ptr<CompilerUnderTest> compiler = compilerIn(path);
      report.description = compiler->description();
      report.memory = compiler->memory();
      if (!isClass())
        terminal_.showLine("Checking " + nativePath(host::realPath(path)) + ", " +
                           report.description + ".");
      if (files_.empty()) {
        examine(*compiler, options_.generate.seed, report, *this);
      } else {
        examineFiles(*compiler, files_, report, *this);
      }
      report.programs = compiler->programsTried();
    } catch (const UsageError& error) {
      report.reason = error.what();
      terminal_.clearProgress();
      writeError("fool: cannot check " + printableText(path + ": " + report.reason) + "\n");
    }
    report.seconds = host::now() - start;
    if (isClass() && report.reason.empty()) terminal_.showLine(path + ": " + verdictOf(report));
  }

  void progressed(double fraction, std::string_view activity) override {
    const auto done = static_cast<double>(reports_.size() - 1);
    terminal_.showProgress((done + fraction) / static_cast<double>(projects_.size()),
                           (isClass() ? reports_.back().path + ": " : "") + std::string(activity));
  }

  void found(ProjectReport& report, Finding& finding) override {
    if (finding.kind == Finding::Kind::Difference) {
      return save(finding, "difference-" + std::to_string(report.differences.size()), report);
    }
    if (finding.file.empty()) save(finding, "bug-" + std::to_string(report.bugs.size()), report);
    if (!isClass()) terminal_.showBug(report, finding);
  }

  const Options& options_;
  Terminal terminal_;
  std::vector<std::string> projects_;
  std::vector<std::string> files_;  // if there are any, only these programs are tried
  std::string folder_;
  std::vector<ProjectReport> reports_;
};

}  // namespace
}  // namespace checkup

ExitStatus checkupCommand(const Options& options) {
  return checkup::Checkup(options).run();
}

}  // namespace fool::cli
