#include "files.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cctype>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <utility>

#include "console.h"
#include "fool/fool.h"

namespace fool::cli {
namespace {

// Whether to try again: after a signal, or once a non-blocking descriptor is ready.
bool mayRetry(int descriptor, int16_t event) {
  pollfd wanted{descriptor, event, 0};
  return errno == EINTR || (errno == EAGAIN && poll(&wanted, 1, -1) >= 0);
}

}  // namespace

bool Descriptor::close() {
  return !isOpen() || ::close(std::exchange(number_, -1)) == 0;
}

UsageError systemFailure(const std::string& what) {
  std::string reason = errno == EISDIR  ? "it is a folder"
                       : errno == EPIPE ? "the pipe was closed"
                                        : std::strerror(errno);
  reason[0] = static_cast<char>(std::tolower(reason[0]));
  return UsageError{what + ": " + reason};
}

bool readSome(int descriptor, std::string& bytes, const std::string& name) {
  std::array<char, 1 << 16> buffer;
  ssize_t count = 0;
  while ((count = read(descriptor, buffer.data(), buffer.size())) < 0) {
    if (!mayRetry(descriptor, POLLIN)) throw systemFailure("cannot read " + name);
  }
  bytes.append(buffer.data(), count);
  return count > 0;
}

bool writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && !mayRetry(descriptor, POLLOUT)) return false;
    if (count > 0) bytes.remove_prefix(count);
  }
  return true;
}

std::string readFile(const std::string& path) {
  const std::string name = path == "-" ? "standard input" : path;
  const Descriptor file(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY));
  if (!file.isOpen()) throw systemFailure("cannot read " + name);
  std::string bytes;
  while (bytes.size() <= maxSourceBytes && readSome(file.number(), bytes, name)) continue;
  return bytes;
}

void writeFile(const std::string& path, std::string_view bytes) {
  if (path == "-") return writeOutput(bytes);
  const std::string failure = "cannot write " + path;
  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {  // a device or a pipe cannot be replaced
    const Descriptor device(open(path.c_str(), O_WRONLY));
    if (!device.isOpen() || !writeAll(device.number(), bytes)) throw systemFailure(failure);
    return;
  }
  if (exists && access(path.c_str(), W_OK) != 0) throw systemFailure(failure);

  // The new file is written beside the old one, and takes its name only when it is whole.
  const std::string target = exists ? std::filesystem::canonical(path).string() : path;
  const std::string draft = target + "." + std::to_string(getpid()) + ".tmp";
  Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666));
  if (!file.isOpen()) throw systemFailure(failure);
  if (exists) fchmod(file.number(), old.st_mode);
  if (!writeAll(file.number(), bytes) || !file.close() ||
      rename(draft.c_str(), target.c_str()) != 0) {
    const int reason = errno;
    unlink(draft.c_str());
    errno = reason;
    throw systemFailure(failure);
  }
}

}  // namespace fool::cli
