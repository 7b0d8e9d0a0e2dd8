#include "checkup/java/search.h"

#include <algorithm>
#include <cctype>
#include <cstdint>

#include "host/host.h"
#include "paths.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

bool onWindows() {
  return host::system() == host::System::Windows;
}

std::string withVariableExpanded(const std::string& pattern) {
  if (!pattern.starts_with('~') && !pattern.starts_with('$')) return pattern;
  const size_t end = std::min(pattern.find('/'), pattern.size());
  const std::string name =
      pattern[0] == '$' ? pattern.substr(1, end - 1) : (onWindows() ? "USERPROFILE" : "HOME");
  const std::string value = host::environment(name).value_or("");
  return value.empty() ? "" : value + pattern.substr(end);
}

void addMatches(const std::string& pattern, size_t from, std::vector<std::string>& found) {
  const size_t star = pattern.find('*', from);
  if (star == std::string::npos) {
    if (host::entryAt(pattern).kind != host::Entry::Kind::Missing) found.push_back(pattern);
    return;
  }
  const size_t start = pattern.rfind('/', star) + 1;
  const size_t end = std::min(pattern.find('/', star), pattern.size());
  const std::string folder = pattern.substr(0, start);
  for (const host::Entry& entry : host::listFolder(folder.empty() ? "." : folder)) {
    if (entry.name.starts_with(pattern.substr(start, star - start)) &&
        entry.name.ends_with(pattern.substr(star + 1, end - star - 1))) {
      addMatches(folder + entry.name + pattern.substr(end), start + entry.name.size(), found);
    }
  }
}

}  // namespace

std::vector<std::string> findPaths(const std::vector<std::string>& patterns) {
  std::vector<std::string> found;
  for (const std::string& pattern : patterns) {
    const std::string expanded = withVariableExpanded(pattern);
    if (!expanded.empty()) addMatches(expanded, 0, found);
  }
  return found;
}

std::vector<std::string> pathsIn(const std::string& variable) {
  const std::string list = host::environment(variable).value_or("");
  std::vector<std::string> paths;
  for (size_t start = 0; start < list.size();) {
    const size_t end = std::min(list.find(onWindows() ? ';' : ':', start), list.size());
    if (end > start) paths.push_back(list.substr(start, end - start));
    start = end + 1;
  }
  return paths;
}

std::vector<int> versionIn(std::string_view text) {
  std::vector<int> numbers;
  for (size_t at = text.find_first_of("0123456789"); at < text.size();) {
    const size_t end = std::min(text.find_first_not_of("0123456789", at), text.size());
    if (end == at) break;
    numbers.push_back(parseInteger(text.substr(at, end - at)).value_or(0));
    at = text.substr(end, 1) == "." ? end + 1 : text.size();
  }
  return numbers;
}

std::string cacheFolder() {
  const bool onMac = host::system() == host::System::MacOS;
  for (const char* place :
       {"$XDG_CACHE_HOME", "$LOCALAPPDATA", onMac ? "~/Library/Caches" : "~/.cache"}) {
    const std::string caches = withVariableExpanded(place);
    if (caches.empty()) continue;
    const std::string folder = joinPath(caches, "fool-toolchain");
    try {
      host::makeFolders(folder);
    } catch (const UsageError&) {
      continue;
    }
    if (host::mayAccess(folder, host::Access::Write)) return host::realPath(folder);
  }
  return {};
}

// FNV-1a.
std::string fingerprintOf(std::string_view text) {
  uint64_t hash = 0xcbf29ce484222325;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 0x100000001b3;
  std::string digits;
  for (; digits.size() < 12; hash >>= 5) digits += "0123456789abcdefghijklmnopqrstuv"[hash % 32];
  return digits;
}

}  // namespace fool::cli::checkup
