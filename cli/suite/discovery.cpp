#include "suite/discovery.h"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <initializer_list>

#include "files.h"
#include "suite/program_file.h"
#include "suite/yaml_suite.h"

namespace fool::cli {
namespace {

namespace fs = std::filesystem;

bool hasExtension(const fs::path& path, std::initializer_list<std::string_view> extensions) {
  std::string extension = path.extension();
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return std::find(extensions.begin(), extensions.end(), extension) != extensions.end();
}

bool isYaml(const fs::path& path) {
  return path == "-" || hasExtension(path, {".yml", ".yaml"});
}

// The course's compiler leaves `x.fool.asm` beside `x.fool`: a product, not a test.
bool isProgram(const fs::path& path) {
  if (hasExtension(path, {".fool", ".mj", ".java"})) return true;
  const fs::path source = path.parent_path() / path.stem();
  return hasExtension(path, {".asm", ".svm"}) && !fs::is_regular_file(source);
}

std::vector<fs::path> testFilesIn(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code failure;
  for (fs::recursive_directory_iterator entry(folder, failure), end; !failure && entry != end;
       entry.increment(failure)) {
    const fs::path& path = entry->path();
    if (path.filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file() && (isYaml(path) || isProgram(path))) {
      files.push_back(path);
    }
  }
  if (failure) throw UsageError("cannot read " + folder.string() + ": " + failure.message());
  if (files.empty()) {
    throw UsageError(folder.string() +
                     " has no tests: no .fool, .mj, .java, .asm, .svm or .yml file");
  }
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace

std::vector<Suite> findSuites(const std::string& path, const CompileOptions& compile) {
  std::error_code unreadable;  // reading it says why
  const bool isFolder = fs::is_directory(path, unreadable);
  std::vector<Suite> suites;
  Suite programs{path};
  for (const fs::path& file : isFolder ? testFilesIn(path) : std::vector<fs::path>{path}) {
    CompileOptions forFile = compile;
    forFile.fileName = file;
    if (isYaml(file)) {
      suites.push_back(readYamlSuite(readFile(file), forFile));
    } else {
      programs.cases.push_back(readProgramCase(readFile(file), forFile));
      if (isFolder) programs.cases.back().name = file.lexically_relative(path);
    }
  }
  if (!programs.cases.empty()) suites.insert(suites.begin(), std::move(programs));
  return suites;
}

}  // namespace fool::cli
