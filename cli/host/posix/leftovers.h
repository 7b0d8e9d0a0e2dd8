#pragma once

#include <sys/types.h>

#include <mutex>
#include <set>
#include <string>

namespace fool::cli::host {

// What must not outlive the command. On Ctrl+C, a closed terminal or `kill`, a thread takes the
// lock for good, clears these away and lets the signal end the command. So whatever makes a file or
// looks at a child holds the lock meanwhile.
struct Leftovers {
  static Leftovers& instance();
  // Call this before adding anything. Until then, signals end the command at once.
  void watchSignals();

  std::mutex lock;
  std::set<pid_t> children;
  std::set<std::string> folders;
};

// Ends a child and its process group, and waits until the child is gone.
void endChild(pid_t child);

}  // namespace fool::cli::host
