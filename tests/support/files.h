#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include "support/catch.h"

namespace fool::testing {

inline const std::filesystem::path projectRoot = FOOL_ROOT;

inline std::string contentOf(const std::filesystem::path& file) {
  std::ifstream stream(file, std::ios::binary);
  return {std::istreambuf_iterator<char>(stream), {}};
}

// The files at any depth of a folder, in a fixed order.
inline std::vector<std::filesystem::path> pathsIn(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> paths;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (entry.is_regular_file()) paths.push_back(entry.path());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

inline std::vector<std::filesystem::path> programPathsIn(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> paths = pathsIn(folder);
  std::erase_if(paths, [](const std::filesystem::path& path) {
    const std::filesystem::path extension = path.extension();
    return extension != ".fool" && extension != ".mj" && extension != ".java" &&
           extension != ".asm";
  });
  REQUIRE_FALSE(paths.empty());
  return paths;
}

}  // namespace fool::testing
