#include "host/posix/descriptor.h"

#include <poll.h>
#include <unistd.h>

#include <array>
#include <cctype>
#include <cerrno>
#include <cstring>
#include <utility>

namespace fool::cli::host {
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
  while ((count = ::read(descriptor, buffer.data(), buffer.size())) < 0) {
    if (!mayRetry(descriptor, POLLIN)) throw systemFailure("cannot read " + name);
  }
  bytes.append(buffer.data(), count);
  return count > 0;
}

bool writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && !mayRetry(descriptor, POLLOUT)) return false;
    if (count > 0) bytes.remove_prefix(count);
  }
  return true;
}

}  // namespace fool::cli::host
