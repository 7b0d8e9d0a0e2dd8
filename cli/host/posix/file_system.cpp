#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "host/host.h"
#include "host/posix/descriptor.h"
#include "host/posix/leftovers.h"

namespace fool::cli::host {

namespace fs = std::filesystem;

Entry entryAt(const std::string& path) {
  Entry entry{fs::path(path).filename()};
  struct stat facts {};
  entry.isLink = lstat(path.c_str(), &facts) == 0 && S_ISLNK(facts.st_mode);
  if (stat(path.c_str(), &facts) != 0) return entry;
  entry.kind = S_ISREG(facts.st_mode)   ? Entry::Kind::File
               : S_ISDIR(facts.st_mode) ? Entry::Kind::Folder
                                        : Entry::Kind::Other;
  entry.size = facts.st_size;
#ifdef __APPLE__
  const timespec modified = facts.st_mtimespec;
#else
  const timespec modified = facts.st_mtim;
#endif
  entry.modified = static_cast<double>(modified.tv_sec) + modified.tv_nsec / 1e9;
  return entry;
}

std::vector<Entry> listFolder(const std::string& path) {
  std::vector<Entry> entries;
  std::error_code failure;
  for (fs::directory_iterator each(path, failure), end; !failure && each != end;
       each.increment(failure)) {
    entries.push_back(entryAt(each->path()));
  }
  std::sort(entries.begin(), entries.end(),
            [](const Entry& one, const Entry& other) { return one.name < other.name; });
  return entries;
}

std::string realPath(const std::string& path) {
  std::error_code failure;
  const fs::path real = fs::canonical(path, failure);
  return failure ? fs::absolute(path, failure).lexically_normal() : real;
}

bool isSameFile(const std::string& one, const std::string& other) {
  std::error_code missing;
  return fs::equivalent(one, other, missing);
}

bool mayAccess(const std::string& path, Access access) {
  return ::access(path.c_str(), access == Access::Read ? R_OK : W_OK) == 0;
}

std::string readFile(const std::string& path, size_t enough) {
  const Descriptor file(open(path.c_str(), O_RDONLY));
  if (!file.isOpen()) throw systemFailure("cannot read " + path);
  std::string bytes;
  while (bytes.size() <= enough && readSome(file.number(), bytes, path)) continue;
  return bytes;
}

void writeFile(const std::string& path, std::string_view bytes) {
  const std::string failure = "cannot write " + path;
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {  // a device or a pipe cannot be replaced
    const Descriptor device(open(path.c_str(), O_WRONLY));
    if (!device.isOpen() || !writeAll(device.number(), bytes)) throw systemFailure(failure);
    return;
  }
  if (exists && !mayAccess(path, Access::Write)) throw systemFailure(failure);

  // The new file is written beside the old one, and takes its name only when it is whole.
  const std::lock_guard uninterrupted(Leftovers::instance().lock);
  const std::string target = exists ? realPath(path) : path;
  const std::string draft = target + "." + std::to_string(getpid()) + ".tmp";
  Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666));
  if (!file.isOpen()) throw systemFailure(failure);
  if (exists) fchmod(file.number(), old.st_mode);
  if (!writeAll(file.number(), bytes) || !file.close() ||
      std::rename(draft.c_str(), target.c_str()) != 0) {
    const int reason = errno;
    unlink(draft.c_str());
    errno = reason;
    throw systemFailure(failure);
  }
}

void makeFolders(const std::string& path) {
  const std::lock_guard uninterrupted(Leftovers::instance().lock);
  std::error_code failure;
  fs::create_directories(path, failure);
  errno = failure.value();
  if (failure) throw systemFailure("cannot make the folder " + path);
}

void removeAll(const std::string& path) {
  std::error_code ignored;
  fs::remove_all(path, ignored);
}

bool rename(const std::string& from, const std::string& to) {
  const std::lock_guard uninterrupted(Leftovers::instance().lock);
  return std::rename(from.c_str(), to.c_str()) == 0;
}

ScratchFolder::ScratchFolder(const std::string& parent) {
  std::string place = parent.empty() ? environment("TMPDIR").value_or("") : parent;
  if (place.empty()) place = "/tmp";
  path_ = realPath(place) + "/fool-XXXXXX";

  Leftovers& leftovers = Leftovers::instance();
  leftovers.watchSignals();
  const std::lock_guard uninterrupted(leftovers.lock);
  if (mkdtemp(path_.data()) == nullptr) {
    throw systemFailure("cannot make a scratch folder in " + place);
  }
  leftovers.folders.insert(path_);
}

ScratchFolder::~ScratchFolder() {
  Leftovers& leftovers = Leftovers::instance();
  const std::lock_guard uninterrupted(leftovers.lock);
  removeAll(path_);
  leftovers.folders.erase(path_);
}

}  // namespace fool::cli::host
