#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "source/diagnostic.h"
#include "svm/image.h"

namespace fool {

struct Registers {
  Word ip = 0;
  Word sp = 0;
  Word fp = 0;
  Word hp = 0;
  Word ra = 0;
  Word rv = 0;

  bool operator==(const Registers&) const = default;
};

struct MachineOptions {
  Word memoryWords = 10'000;
  bool gcStress = false;  // collect at every allocation
};

// Counts of objects and arrays.
struct HeapCounts {
  int64_t allocated = 0;
  int64_t freed = 0;
  int64_t collections = 0;
};

// The integers that `read` takes. They are kept, so that a run can be replayed.
struct Input {
  std::vector<Word> words;
  size_t next = 0;
  bool closed = true;  // while it is open, `read` waits for more instead of faulting
};

// The machine's whole state, and the stepping engine: the definition of every instruction.
class Machine {
 public:
  enum class State : uint8_t { Running, WaitingForInput, Halted, Faulted };

  // Starts out faulted if the host cannot supply the memory. `image` must outlive the machine.
  Machine(const Image& image, const MachineOptions& options);

  // Runs one instruction. One that faults or waits changes no register or word, and is not counted.
  void step();
  // Stops the run with a problem found from outside, and adds the call trace to it.
  void fail(Problem problem);

  const Image& image() const;
  State state() const;
  int64_t steps() const;
  const Registers& registers() const;
  Word memoryWords() const;
  Word load(Word address) const;
  HeapCounts heapCounts() const;
  const std::optional<Problem>& fault() const;
  // A call trace of the present state, shortened when deep.
  std::vector<Call> callTrace() const;

  Input& input();
  // What was printed since the owner last emptied it.
  std::vector<Word>& output();
};

}  // namespace fool
