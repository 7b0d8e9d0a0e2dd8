#include "files.h"

#include "console.h"
#include "fool/fool.h"
#include "host/host.h"
#include "paths.h"

namespace fool::cli {

std::string readFile(const std::string& path) {
  if (path != "-") return host::readFile(path, maxSourceBytes);
  std::string bytes;
  while (bytes.size() <= maxSourceBytes && host::readInput(bytes)) continue;
  return bytes;
}

void writeFile(const std::string& path, std::string_view bytes) {
  path == "-" ? writeOutput(bytes) : host::writeFile(path, bytes);
}

void requireWritable(const std::string& path) {
  if (path == "-") return;
  const auto refuse = [&](const std::string& reason) {
    throw UsageError("cannot write " + path + ": " + reason);
  };
  using Kind = host::Entry::Kind;
  const Kind kind = host::entryAt(path).kind;
  const std::string folder = parentOf(path);
  if (kind == Kind::Folder) refuse("it is a folder");
  if (kind == Kind::Missing && !isFolder(folder)) refuse("there is no folder " + folder);
  if (!host::mayAccess(kind == Kind::Missing ? folder : path, host::Access::Write)) {
    refuse("permission denied");
  }
}

bool isFile(const std::string& path) {
  return host::entryAt(path).kind == host::Entry::Kind::File;
}

bool isFolder(const std::string& path) {
  return host::entryAt(path).kind == host::Entry::Kind::Folder;
}

}  // namespace fool::cli
