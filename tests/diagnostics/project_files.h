#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include "fool/fool.h"

struct ProjectFile {
  std::string name;
  std::string folder;  // the name of the one that holds it
  std::string text;
};

// The files below a folder of the repository, in a fixed order.
inline std::vector<ProjectFile> filesIn(const std::string& folder) {
  namespace fs = std::filesystem;
  std::vector<fs::path> paths;
  for (const auto& entry : fs::recursive_directory_iterator(fs::path(FOOL_ROOT) / folder)) {
    if (entry.is_regular_file()) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());

  std::vector<ProjectFile> files;
  for (const fs::path& path : paths) {
    std::ifstream stream(path, std::ios::binary);
    files.push_back({path.filename().string(),
                     path.parent_path().filename().string(),
                     {std::istreambuf_iterator<char>(stream), {}}});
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
