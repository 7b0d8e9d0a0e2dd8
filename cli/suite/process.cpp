#include "suite/process.h"

#include "fool/fool.h"
#include "host/host.h"

namespace fool::cli {

Finished runProcess(const std::vector<std::string>& words, int seconds, const std::string& folder,
                    const std::function<bool(const Finished&)>& isDone) {
  constexpr int millisecondsBetweenLooks = 50;
  constexpr size_t keptBytes = maxSourceBytes + 1;  // still too many to pass for whole assembly
  const double deadline = host::now() + seconds;
  host::Process process(words, folder);
  process.closeInput();
  Finished finished;
  while (true) {
    process.read(finished.output, finished.errors, millisecondsBetweenLooks);
    for (std::string* text : {&finished.output, &finished.errors}) {
      if (text->size() > 2 * keptBytes) text->erase(0, text->size() - keptBytes);
    }
    finished.exitStatus = process.exitStatus();
    if (finished.exitStatus || (isDone && isDone(finished))) return finished;
    finished.timedOut = host::now() > deadline;
    if (finished.timedOut) return finished;
  }
}

}  // namespace fool::cli
