#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "fool/fool.h"
#include "support/files.h"

struct ProjectFile {
  std::string name;
  std::string folder;  // the name of the one that holds it
  std::string text;
};

// The files below a folder of the repository, in a fixed order.
inline std::vector<ProjectFile> filesIn(const std::string& folder) {
  using namespace fool::testing;
  std::vector<ProjectFile> files;
  for (const std::filesystem::path& path : pathsIn(projectRoot / folder)) {
    files.push_back({path.filename(), path.parent_path().filename(), contentOf(path)});
  }
  return files;
}

inline std::vector<fool::Diagnostic> errorsOf(const fool::Program& program) {
  std::vector<fool::Diagnostic> errors = program.diagnostics();
  std::erase_if(errors, [](const fool::Diagnostic& found) { return found.severity != "error"; });
  return errors;
}

inline std::string rendered(const std::vector<fool::Diagnostic>& diagnostics) {
  std::string text;
  for (const fool::Diagnostic& diagnostic : diagnostics) text += diagnostic.rendered;
  return text;
}
