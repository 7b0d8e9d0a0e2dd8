#include <csignal>
#include <exception>
#include <new>
#include <string>

#include "command_line.h"
#include "console.h"
#include "fool/fool.h"

int main(int argc, char** argv) {
  using namespace fool::cli;
  // A closed pipe or a file size limit is then a failed write, which gets a plain message.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return static_cast<int>(runCommandLine(argc, argv));
  } catch (const std::bad_alloc&) {
    writeError("fool: this computer has run out of memory\n");
  } catch (const std::exception& error) {
    writeError("fool: " + fool::printableText(error.what()) + "\n");
  }
  return static_cast<int>(ExitStatus::Usage);
}
