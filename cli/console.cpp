#include "console.h"

#include <unistd.h>

#include <cstdlib>

#include "files.h"

namespace fool::cli {

void writeOutput(std::string_view text) {
  if (!writeAll(STDOUT_FILENO, text)) throw systemFailure("cannot write to standard output");
}

void writeError(std::string_view text) {
  writeAll(STDERR_FILENO, text);
}

bool isTerminal(Stream stream) {
  const char* terminal = std::getenv("TERM");
  return isatty(static_cast<int>(stream)) != 0 &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

bool wantsColour(Stream stream) {
  const char* noColour = std::getenv("NO_COLOR");
  return isTerminal(stream) && (noColour == nullptr || *noColour == '\0');
}

}  // namespace fool::cli
