#pragma once

#include <optional>

#include "machine/machine.h"

namespace fool {

// The words of one running routine: `height` of them, from the address `top` upwards. The slot
// `map` describes the word at `top`, its `older` slot the next one, and so on.
struct Frame {
  RoutineId routine;
  SlotId map;  // none if the frame is empty
  Word top = 0;
  Word height = 0;
  Word ip = 0;  // the instruction it runs next, or the call it waits at
  Word fp = 0;  // only of a frame of cells, which has no map
};

// Walks the stack, innermost frame first. Code without debug information has no frames.
//
//   for (auto frame = innermostFrame(machine); frame; frame = callerOf(machine, *frame)) ...
std::optional<Frame> innermostFrame(const Machine& machine);
std::optional<Frame> callerOf(const Machine& machine, const Frame& frame);

}  // namespace fool
