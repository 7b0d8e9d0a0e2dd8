#pragma once

// All that the commands ask of the computer: posix/ does it natively, and node/ in the npm package.
// Text is UTF-8. A path may use `/` on every system, and those that the host gives always do. What
// cannot be done throws UsageError.

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "exit_status.h"

namespace fool::cli::host {

enum class System : uint8_t { Linux, MacOS, Windows };
System system();
std::optional<std::string> environment(const std::string& name);
// Seconds since some fixed moment.
double now();
// The folder of the running command, with links resolved: build/native, or the package's dist/cli.
std::string commandFolder();

enum class Stream : uint8_t { Output = 1, Error = 2 };
// Unbuffered.
void write(Stream stream, std::string_view bytes);
// Appends some of standard input, waiting for it. False at its end.
bool readInput(std::string& bytes);
// 0 if the stream is no terminal.
int terminalWidth(Stream stream = Stream::Error);

struct Entry {
  enum class Kind : uint8_t { Missing, File, Folder, Other };

  std::string name;
  Kind kind = Kind::Missing;  // of what a link leads to
  bool isLink = false;
  int64_t size = 0;
  double modified = 0;  // in seconds since 1970
};
Entry entryAt(const std::string& path);
// Sorted by name; empty if the folder is missing or cannot be read.
std::vector<Entry> listFolder(const std::string& path);
// Absolute, and with links resolved if it exists.
std::string realPath(const std::string& path);
bool isSameFile(const std::string& one, const std::string& other);

enum class Access : uint8_t { Read, Write };
bool mayAccess(const std::string& path, Access access);

// Stops soon after it has more than `enough` bytes, since a device may have no end.
std::string readFile(const std::string& path, size_t enough);
// A failure leaves what was at `path` as it was.
void writeFile(const std::string& path, std::string_view bytes);
void makeFolders(const std::string& path);
// Removes as much as it can, and follows no link.
void removeAll(const std::string& path);
// False if it could not be done, as when `to` is a folder that has something in it.
bool rename(const std::string& from, const std::string& to);

// Removed when it goes out of scope, and also when the command is interrupted.
class ScratchFolder {
 public:
  // Inside `parent`, or in the system's folder for temporary files if that is empty.
  explicit ScratchFolder(const std::string& parent = {});
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  // Absolute.
  const std::string& path() const { return path_; }

 private:
  std::string path_;
};

// A child, run without a shell. It and all it started are ended when this goes out of scope, and
// also when the command is interrupted. Several can run at once.
class Process {
 public:
  // Runs in `folder`, or in the current one if that is empty.
  explicit Process(const std::vector<std::string>& words, const std::string& folder = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  // Sends bytes to its standard input, and never waits: what the pipe has no room for goes during
  // later calls of read(). They are lost if it has ended.
  void write(std::string_view bytes);
  void closeInput();
  // Appends what it has printed; returns as soon as there is something, it ends, or the time is up.
  void read(std::string& output, std::string& errors, int milliseconds);
  // Set once it has ended and all it printed has been read. After a signal, 128 plus its number.
  std::optional<int> exitStatus() const { return exitStatus_; }

 private:
  struct Child;
  std::unique_ptr<Child> child_;
  std::optional<int> exitStatus_;
};

}  // namespace fool::cli::host
