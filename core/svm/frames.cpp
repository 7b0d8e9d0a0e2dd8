#include "svm/frames.h"

namespace fool {
namespace {

// The frame of the instruction at `ip`, less its `skipped` newest words.
std::optional<Frame> frameAt(const Machine& machine, Word ip, Word top, int32_t skipped) {
  const DebugInfo& debug = *machine.image().debug;
  const Site& site = machine.image().siteAt(ip);
  SlotId map = site.frame;
  for (; skipped > 0 && map; --skipped) map = debug.slots[map].older;
  const Word height = map ? debug.slots[map].height : 0;
  if (height > machine.memoryWords() - top) return std::nullopt;
  return Frame{site.routine ? site.routine : RoutineId{0}, map, top, height, ip};
}

Word returnAddressOf(const Machine& machine, const Frame& frame) {
  const DebugInfo& debug = *machine.image().debug;
  Word address = frame.top;
  for (SlotId slot = frame.map; slot; slot = debug.slots[slot].older, ++address) {
    if (debug.slots[slot].role == Role::ReturnAddress) return machine.load(address);
  }
  return machine.registers().ra;
}

}  // namespace

std::optional<Frame> innermostFrame(const Machine& machine) {
  if (!machine.image().debug) return std::nullopt;
  return frameAt(machine, machine.registers().ip, machine.registers().sp, 0);
}

std::optional<Frame> callerOf(const Machine& machine, const Frame& frame) {
  if (frame.routine.index == 0) return std::nullopt;
  const Word call = wrappingSub(returnAddressOf(machine, frame), 1);
  if (!machine.image().isInstruction(call)) return std::nullopt;
  const int32_t passed = machine.image().debug->routines[frame.routine].passedWords;
  return frameAt(machine, call, frame.top + frame.height, passed + 1);
}

}  // namespace fool
