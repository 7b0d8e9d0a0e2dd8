#include <csignal>

#include "command_line.h"

int main(int argc, char** argv) {
  // A closed pipe or a file size limit is then a failed write, which gets a plain message.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return static_cast<int>(fool::cli::runCommandLine({argv + 1, argv + argc}));
}
