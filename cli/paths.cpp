#include "paths.h"

#include <algorithm>
#include <cctype>

#include "host/host.h"

namespace fool::cli {
namespace {

bool hasWindowsPaths() {
  return host::system() == host::System::Windows;
}

bool isSeparator(char c) {
  return c == '/' || (c == '\\' && hasWindowsPaths());
}

// Of "/", "C:" or "C:\".
size_t rootLength(std::string_view path) {
  const size_t drive = path.size() >= 2 && path[1] == ':' && hasWindowsPaths() ? 2 : 0;
  return drive + (path.size() > drive && isSeparator(path[drive]) ? 1 : 0);
}

std::string_view withoutFinalSeparators(std::string_view path) {
  while (path.size() > rootLength(path) && isSeparator(path.back())) path.remove_suffix(1);
  return path;
}

size_t startOfLastName(std::string_view path) {
  size_t start = path.size();
  while (start > rootLength(path) && !isSeparator(path[start - 1])) --start;
  return start;
}

size_t startOfExtension(std::string_view path) {
  const size_t dot = path.rfind('.');
  return dot != std::string_view::npos && dot > startOfLastName(path) ? dot : path.size();
}

}  // namespace

bool isAbsolute(std::string_view path) {
  return rootLength(path) > 0;
}

std::string joinPath(std::string_view folder, std::string_view name) {
  std::string path(folder);
  if (path.size() > rootLength(path) && !isSeparator(path.back())) path += '/';
  return path.append(name);
}

std::string parentOf(std::string_view path) {
  path = withoutFinalSeparators(path);
  const std::string_view parent = withoutFinalSeparators(path.substr(0, startOfLastName(path)));
  return std::string(parent.empty() ? "." : parent);
}

std::string fileNameOf(std::string_view path) {
  path = withoutFinalSeparators(path);
  return std::string(path.substr(startOfLastName(path)));
}

std::string extensionOf(std::string_view path) {
  std::string extension(path.substr(startOfExtension(path)));
  for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return extension;
}

std::string withoutExtension(std::string_view path) {
  return std::string(path.substr(0, startOfExtension(path)));
}

std::string nativePath(std::string path) {
  if (hasWindowsPaths()) std::replace(path.begin(), path.end(), '/', '\\');
  return path;
}

}  // namespace fool::cli
