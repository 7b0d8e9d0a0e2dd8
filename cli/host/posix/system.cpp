#include <sys/ioctl.h>
#include <unistd.h>

#include <chrono>
#include <cstdlib>
#include <filesystem>

#include "host/host.h"
#include "host/posix/descriptor.h"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace fool::cli::host {

System system() {
#ifdef __APPLE__
  return System::MacOS;
#else
  return System::Linux;
#endif
}

std::optional<std::string> environment(const std::string& name) {
  const char* value = std::getenv(name.c_str());
  if (value == nullptr) return {};
  return value;
}

double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

std::string commandFolder() {
  char command[4096] = "/proc/self/exe";
#ifdef __APPLE__
  uint32_t room = sizeof command;
  _NSGetExecutablePath(command, &room);
#endif
  return std::filesystem::path(realPath(command)).parent_path();
}

void write(Stream stream, std::string_view bytes) {
  if (writeAll(static_cast<int>(stream), bytes)) return;
  throw systemFailure(stream == Stream::Output ? "cannot write to standard output"
                                               : "cannot write to standard error");
}

bool readInput(std::string& bytes) {
  return readSome(STDIN_FILENO, bytes, "standard input");
}

int terminalWidth(Stream stream) {
  constexpr int usualWidth = 80;
  if (isatty(static_cast<int>(stream)) == 0) return 0;
  winsize size{};
  ioctl(static_cast<int>(stream), TIOCGWINSZ, &size);
  return size.ws_col > 0 ? size.ws_col : usualWidth;
}

}  // namespace fool::cli::host
