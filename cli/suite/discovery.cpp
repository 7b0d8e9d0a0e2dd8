#include "suite/discovery.h"

#include <algorithm>
#include <initializer_list>

#include "files.h"
#include "host/host.h"
#include "paths.h"
#include "suite/program_file.h"
#include "suite/yaml_suite.h"

namespace fool::cli {
namespace {

bool hasExtension(const std::string& path, std::initializer_list<std::string_view> extensions) {
  return std::find(extensions.begin(), extensions.end(), extensionOf(path)) != extensions.end();
}

bool isYaml(const std::string& path) {
  return path == "-" || hasExtension(path, {".yml", ".yaml"});
}

// The course's compiler leaves `x.fool.asm` beside `x.fool`: a product, not a test.
bool isProgram(const std::string& path) {
  if (hasExtension(path, {".fool", ".mj", ".java"})) return true;
  return hasExtension(path, {".asm", ".svm"}) && !isFile(withoutExtension(path));
}

void addTestFiles(const std::string& folder, std::vector<std::string>& files) {
  if (!host::mayAccess(folder, host::Access::Read)) {
    throw UsageError("cannot read " + folder + ": permission denied");
  }
  using Kind = host::Entry::Kind;
  for (const host::Entry& entry : host::listFolder(folder)) {
    if (entry.name.starts_with('.')) continue;
    const std::string path = joinPath(folder, entry.name);
    if (entry.kind == Kind::Folder && !entry.isLink) addTestFiles(path, files);
    if (entry.kind == Kind::File && (isYaml(path) || isProgram(path))) files.push_back(path);
  }
}

std::vector<std::string> testFilesIn(const std::string& folder) {
  std::vector<std::string> files;
  addTestFiles(folder, files);
  if (files.empty()) {
    throw UsageError(folder + " has no tests: no .fool, .mj, .java, .asm, .svm or .yml file");
  }
  return files;
}

}  // namespace

std::vector<Suite> findSuites(const std::string& path, const CompileOptions& compile) {
  const bool inFolder = isFolder(path);
  std::vector<Suite> suites;
  Suite programs{path};
  for (const std::string& file : inFolder ? testFilesIn(path) : std::vector{path}) {
    CompileOptions forFile = compile;
    forFile.fileName = file;
    if (isYaml(file)) {
      suites.push_back(readYamlSuite(readFile(file), forFile));
    } else {
      programs.cases.push_back(readProgramCase(readFile(file), forFile));
      if (inFolder) programs.cases.back().name = file.substr(joinPath(path, "").size());
    }
  }
  if (!programs.cases.empty()) suites.insert(suites.begin(), std::move(programs));
  return suites;
}

}  // namespace fool::cli
