#include "suite/process.h"

#include "fool/fool.h"
#include "host/host.h"
#include "text.h"

namespace fool::cli {

std::vector<std::string> splitCommand(std::string_view command) {
  std::vector<std::string> words;
  bool inWord = false;
  char quote = 0;
  for (size_t i = 0; i < command.size(); ++i) {
    const char c = command[i];
    if (quote == 0 && blanks.find(c) != std::string_view::npos) {
      inWord = false;
      continue;
    }
    if (!inWord) words.emplace_back();
    inWord = true;
    if (quote == 0 && (c == '\'' || c == '"')) {
      quote = c;
    } else if (quote != 0 && c == quote) {
      quote = 0;
    } else {
      const bool escapes = c == '\\' && quote != '\'' && i + 1 < command.size();
      words.back() += escapes ? command[++i] : c;
    }
  }
  if (quote != 0) throw UsageError("--compiler has a quote that is never closed");
  return words;
}

Finished runProcess(const std::vector<std::string>& words, int seconds) {
  const double deadline = host::now() + seconds;
  host::Process process(words);
  process.closeInput();
  Finished finished;
  while (!process.exitStatus() && !finished.timedOut) {
    process.read(finished.output, finished.errors, 50);
    for (std::string* text : {&finished.output, &finished.errors}) {
      if (text->size() > maxSourceBytes) text->resize(maxSourceBytes + 1);
    }
    finished.timedOut = !process.exitStatus() && host::now() > deadline;
  }
  finished.succeeded = process.exitStatus() == 0;
  return finished;
}

}  // namespace fool::cli
