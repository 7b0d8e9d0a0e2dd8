#include "embedded.h"

#include <algorithm>
#include <stdexcept>
#include <string>

namespace fool::cli {
namespace {

struct EmbeddedFile {
  std::string_view name;
  const unsigned char* bytes;
  size_t size;
};

#include "embedded_files.inc"

}  // namespace

std::string_view embeddedFile(std::string_view name) {
  for (const EmbeddedFile& file : embeddedFiles) {
    if (file.name == name) return {reinterpret_cast<const char*>(file.bytes), file.size};
  }
  throw std::logic_error("the command was built without " + std::string(name));
}

std::vector<std::string_view> embeddedFileNames() {
  std::vector<std::string_view> names;
  for (const EmbeddedFile& file : embeddedFiles) names.push_back(file.name);
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace fool::cli
