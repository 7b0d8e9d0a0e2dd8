#include "fast/engine.h"

namespace fool {

class CodeCache {
 public:
  std::vector<uint8_t> breakpoints;
};

FastEngine::FastEngine(const Image& image, int) : cache_(std::make_unique<CodeCache>()) {
  cache_->breakpoints.resize(image.code.size() + 1);
}
FastEngine::FastEngine(FastEngine&&) noexcept = default;
FastEngine::~FastEngine() = default;

void FastEngine::run(Machine& machine, int64_t untilStep, Pauses pauses) {
  while (machine.state() == Machine::State::Running && machine.steps() < untilStep) {
    machine.step();
    const Machine::Progress& progress = machine.progress();
    if (pauses.output && progress.lastPrintStep == progress.steps) return;
    if (pauses.collection && progress.lastCollectionStep == progress.steps) return;
    if (cache_->breakpoints[machine.registers().ip] != 0) return;
  }
}

void FastEngine::setBreakpoints(const std::vector<Word>& addresses) {
  std::vector<uint8_t>& breakpoints = cache_->breakpoints;
  breakpoints.assign(breakpoints.size(), 0);
  for (const Word address : addresses) {
    if (isBelow(address, static_cast<Word>(breakpoints.size()))) breakpoints[address] = 1;
  }
}

}  // namespace fool
