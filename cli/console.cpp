#include "console.h"

namespace fool::cli {

void writeOutput(std::string_view text) {
  if (!text.empty()) host::write(Stream::Output, text);
}

void writeError(std::string_view text) {
  try {
    if (!text.empty()) host::write(Stream::Error, text);
  } catch (const UsageError&) {
    return;
  }
}

bool isTerminal(Stream stream) {
  return host::terminalWidth(stream) > 0 && host::environment("TERM") != "dumb";
}

bool wantsColour(Stream stream) {
  return isTerminal(stream) && host::environment("NO_COLOR").value_or("").empty();
}

}  // namespace fool::cli
