// The driver. It runs translated blocks where it can, and steps where it cannot.

#include "tools/fast/engine.h"

#include <algorithm>

#include "tools/fast/executor.h"

namespace fool {
namespace {

// WebAssembly engines switch to optimised code only between calls, so no call may last long.
constexpr int64_t maxBurstSteps = 1 << 20;
// The stack is given more than a block needs, so that a recursion seldom has to stop for more.
constexpr Word stackAhead = 256;

// Turns the symbolic state at an exit into the real one. `sp` is the block's.
void rebuild(const SymbolicState& state, Word sp, Word* words, Registers& registers) {
  Word* const base = words + sp;
  registers = {state.ip,     sp + state.top,    state.fp.in(base),
               registers.hp, state.ra.in(base), state.rv.in(base)};
  // All are read before any is written, since one may be the source of another.
  Word values[slots::scratchCount];
  const auto& pending = state.pending();
  for (size_t i = 0; i < pending.size(); ++i) values[i] = pending[i].value.in(base);
  for (size_t i = 0; i < pending.size(); ++i) base[pending[i].slot] = values[i];
}

}  // namespace

FastEngine::FastEngine(const Image& image, int warmUp)
    : cache_(std::make_unique<CodeCache>(image, warmUp)) {}
FastEngine::FastEngine(FastEngine&&) noexcept = default;
FastEngine::~FastEngine() = default;

void FastEngine::setBreakpoints(const std::vector<Word>& addresses) {
  cache_->setBreakpoints(addresses);
}

void FastEngine::run(Machine& machine, int64_t untilStep) {
  while (machine.state() == Machine::State::Running && machine.steps() < untilStep) {
    if (!runBlocks(machine, untilStep)) machine.step();
    if (cache_->isBreakpoint(machine.registers().ip)) return;
  }
}

bool FastEngine::runBlocks(Machine& machine, int64_t untilStep) {
  Registers& registers = machine.registers_;
  Memory& memory = machine.memory_;
  const int64_t fuel = std::min(untilStep - machine.steps() - maxBlockSteps, maxBurstSteps);
  const Word lowestSlot = registers.sp + slots::lowest;
  if (fuel < 0 || lowestSlot < registers.hp || machine.keepsPopped_) return false;
  const BlockEntry* const block =
      cache_->blockFor(registers.ip, registers.sp, registers.fp, memory.size() - registers.sp);
  if (block == nullptr) return false;

  if (lowestSlot < memory.highStart()) {
    memory.extendStack(std::max(lowestSlot - stackAhead, registers.hp));
  }
  memory.forgetPopped();
  machine.state_ = Machine::State::Running;
  Word* const words = memory.words();
  prepareSlots(words + registers.sp, registers.sp, registers.fp, registers.ra, registers.rv);
  Burst burst{*cache_,
              memory,
              machine.heap_,
              registers.hp,
              machine.releasing_,
              machine.output_,
              machine.progress_,

              registers.sp,
              static_cast<int32_t>(fuel),
              machine.steps() + fuel};

  const Exit* exit = &execute(burst, block->first);
  while (exit->reason == Exit::Reason::Branch || exit->reason == Exit::Reason::Guess) {
    const Operation* const next = cache_->grow(*exit, words + burst.sp, memory.size() - burst.sp);
    if (next == nullptr) break;
    exit = &execute(burst, next);
  }

  rebuild(exit->state, burst.sp, words, registers);
  machine.progress_.steps = burst.horizon - burst.fuel + exit->state.steps;
  machine.moveTo(registers.ip);
  return exit->reason == Exit::Reason::Boundary || exit->reason == Exit::Reason::Branch;
}

}  // namespace fool
