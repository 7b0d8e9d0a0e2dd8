#pragma once

#include <cstdint>

#include "machine/opcode.h"

namespace fool {
class Sanitizer;
}

namespace fool::sanitizer {

// An instruction that has run, and the stack that it left.
struct TraceEntry {
  Word instruction = 0;
  Word top = 0;
  Word sp = 0;
  uint32_t step = 0;  // before it ran; the low bits
};

// Is given a trace entry of each step of a run, and is told of the few that matter.
class Watcher {
 public:
  virtual ~Watcher() = default;

 protected:
  // For when `next_` has come to `end_`.
  virtual void makeRoom() = 0;
  // After the trace entry of a `js`, `print`, `new`, `shp` or `sw`. False stops the run.
  virtual bool notice(Op op) = 0;

  TraceEntry* next_ = nullptr;
  TraceEntry* end_ = nullptr;

 private:
  friend class fool::Sanitizer;
};

}  // namespace fool::sanitizer
