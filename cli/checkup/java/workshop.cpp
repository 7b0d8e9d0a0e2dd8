#include "checkup/java/workshop.h"

#include <algorithm>

#include "checkup/java/search.h"
#include "files.h"
#include "paths.h"

namespace fool::cli::checkup {

Workshop::Workshop() : cache_(cacheFolder()) {
  // Whether Java can open a path that is not ASCII depends on the locale.
  const bool isPlain =
      std::all_of(cache_.begin(), cache_.end(), [](unsigned char c) { return c < 0x80; });
  if (cache_.empty() || !isPlain) cache_ = scratch();
}

std::string Workshop::cached(const std::string& name, std::string_view contents,
                             const std::function<void(const std::string&)>& make) const {
  std::string folder = joinPath(cache_, name + "-" + fingerprintOf(contents));
  if (isFolder(folder)) return folder;
  // It appears whole or not at all, even if two checkups make it at once.
  const host::ScratchFolder unfinished(cache_);
  const std::string made = joinPath(unfinished.path(), name);
  host::makeFolders(made);
  make(made);
  if (!host::rename(made, folder) && !isFolder(folder)) {
    throw UsageError("cannot write to the cache in " + cache_);
  }
  return folder;
}

void writeInto(const std::string& path, std::string_view bytes) {
  host::makeFolders(parentOf(path));
  writeFile(path, bytes);
}

}  // namespace fool::cli::checkup
