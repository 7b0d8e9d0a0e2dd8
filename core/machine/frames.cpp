#include "machine/frames.h"

#include <algorithm>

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

// A frame of cells ends with its links. The top level has none, and is routine 0 wherever it runs.
Frame cellFrame(const Machine& machine, Word ip, Word top, Word fp, Word arguments) {
  if (fp == machine.memoryWords()) return {RoutineId{0}, {}, top, fp - top, ip, fp};
  const RoutineId routine = machine.image().siteAt(ip).routine;
  return {RoutineId{std::max(routine.index, 1)}, {}, top, fp + arguments + cellLinks - top, ip, fp};
}

Frame callerOfCells(const Machine& machine, const Frame& frame) {
  const Word end = frame.top + frame.height;
  const Word call = machine.load(end - cellLinks) - infoOf(Op::CellCall).size();
  return cellFrame(machine, call, end, machine.load(end - 1), machine.load(end - 2));
}

}  // namespace

std::optional<Frame> innermostFrame(const Machine& machine) {
  if (!machine.image().debug) return std::nullopt;
  const Registers& r = machine.registers();
  if (!machine.image().hasFrameMaps()) return cellFrame(machine, r.ip, r.sp, r.fp, r.rv);
  return frameAt(machine, r.ip, r.sp, 0);
}

std::optional<Frame> callerOf(const Machine& machine, const Frame& frame) {
  if (frame.routine.index == 0) return std::nullopt;
  if (!machine.image().hasFrameMaps()) return callerOfCells(machine, frame);
  const Word call = wrappingSub(returnAddressOf(machine, frame), 1);
  if (!machine.image().isInstruction(call)) return std::nullopt;
  const int32_t passed = machine.image().debug->routines[frame.routine].passedWords;
  return frameAt(machine, call, frame.top + frame.height, passed + 1);
}

}  // namespace fool
