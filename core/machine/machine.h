#pragma once

// The stack virtual machine (SVM). An instruction takes its operands from the top of a stack, and
// leaves its result there. A compiler for such a machine never has to choose registers: the code of
// `1 + 2` is the code of `1`, the code of `2`, and `add`.
//
//     code      the stack afterwards
//     push 1    1
//     push 2    1 2
//     add       3
//     halt      3    and the machine stops
//
// The code is one array of 32-bit words (image.h), and the data is another (memory.h). The stack
// grows down from the highest address of the data, and the heap grows up from address 0. A wrong
// program never harms the machine: it stops with a fault, which is a value like any other result.
//
// Start with opcodes.def, which lists the instructions, and step.cpp, which says what each one
// does. The other files are for assembly text, for the heap, and for the messages of faults.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/source/inline.h"
#include "machine/collector.h"
#include "machine/heap.h"
#include "machine/image.h"
#include "machine/memory.h"

namespace fool {

struct Registers {
  Word ip = 0;  // instruction pointer: the code address of the next instruction
  Word sp = 0;  // stack pointer: the address of the top of the stack
  Word fp = 0;  // frame pointer: where the variables of the running function are
  Word hp = 0;  // heap pointer: the first address after the heap
  Word ra = 0;  // return address, set by `js`
  Word rv = 0;  // return value: holds a result while its frame is popped

  bool operator==(const Registers&) const = default;
};

struct MachineOptions {
  Word memoryWords = 10'000;
  bool gcStress = false;  // collect at every allocation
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

  // How far the run has come.
  struct Progress {
    int64_t steps = 0;
    int64_t printed = 0;             // values in all
    int64_t lastPrintStep = 0;       // `steps` just after the latest print; 0 if there was none
    int64_t lastCollectionStep = 0;  // likewise

    bool operator==(const Progress&) const = default;
  };

  // Starts out faulted if the host cannot supply the memory. `image` must outlive the machine.
  Machine(const Image& image, const MachineOptions& options);

  // Runs one instruction, unless the run has ended. One that faults or waits is not counted and
  // changes no word or register, except that it may have collected in search of room. `halt` leaves
  // `ip` on itself; passing the last instruction leaves it at the size of the code.
  void step();
  // Steps until `untilStep` steps are made in all, or the machine is no longer running.
  void run(int64_t untilStep);

  const Image& image() const { return *image_; }
  // Running again as soon as the input that it waited for is there, or is closed.
  State state() const {
    const bool canRead = input_.closed || input_.next < input_.words.size();
    return state_ == State::WaitingForInput && canRead ? State::Running : state_;
  }
  int64_t steps() const { return progress_.steps; }
  const Progress& progress() const { return progress_; }
  const Registers& registers() const { return registers_; }
  Word memoryWords() const { return memory_.size(); }
  // 0 outside memory. A popped word may read as 0 after a fast run or a restore.
  Word load(Word address) const;
  const Memory& memory() const { return memory_; }
  const Heap& heap() const { return heap_; }
  HeapCounts heapCounts() const { return heap_.counts(); }
  const std::optional<Problem>& fault() const { return fault_; }
  // A call trace of the present state, shortened when deep.
  std::vector<Call> callTrace() const;

  Input& input() { return input_; }
  const Input& input() const { return input_; }
  // What was printed since the owner last emptied it.
  std::vector<Word>& output() { return output_; }
  // How many values were printed in all.
  int64_t printed() const { return progress_.printed; }

  // The rest of the public part serves the tools: the sanitizer and the debugger.

  // step(), for a caller who knows that the machine is running and that `op` is next. True if it
  // ran.
  template <Op op>
  bool stepAs();
  // Stops the run with a problem found from outside, and adds the call trace if it has none.
  void fail(Problem problem);

  // The words that go with a checkpoint: the bottom of memory, the heap's tags, and the stack.
  using Stretches = std::array<std::span<Word>, 3>;

  // A moment of a run, but for its words, which the owner copies in whatever way suits it. Of the
  // input and the output it holds only how far they had got.
  struct Checkpoint : Progress {
    size_t inputUsed = 0;
    size_t bytes = 0;  // of the host's memory that it takes
    Registers registers;
    State state = State::Running;
    std::optional<Problem> fault;
    Memory::Bounds memory;
    Heap::Books heap;
  };

  Checkpoint save() const;
  Stretches stretches() const { return stretchesOf(memory_.save(firstSavedWord())); }
  // What save() and its stretches come to.
  size_t checkpointBytes() const;
  // For a checkpoint of this machine, earlier or later than now. Empties output(). The caller must
  // fill the stretches with what they held.
  Stretches restore(const Checkpoint& checkpoint);

  // Null for none. It hears of everything only while the machine is stepped.
  void observe(HeapObserver* observer) { observer_ = observer; }

 private:
  friend class FastEngine;

  // machine.cpp
  void start();
  void moveTo(Word ip) {
    registers_.ip = ip;
    if (ip == image_->size()) state_ = State::Halted;
  }
  Word firstSavedWord() const { return keepsPopped_ ? memory_.highStart() : registers_.sp; }
  Stretches stretchesOf(const Memory::Bounds& bounds) const;
  void recallPoppedWords();

  // step.cpp. Those that return a bool return false if the instruction cannot go on.
  void runPlainInstructions(int64_t untilStep);
  template <Op op>
  FOOL_INLINE inline bool execute(Word& next);
  FOOL_INLINE bool jump(Word target, Word& next) {
    if (!image_->isJumpTarget(target)) return refuseJump(target);
    next = target;
    return true;
  }
  bool fetch(Word address, Word& value);
  bool store(Word address, Word value);
  bool findElement(Word array, Word index, Word& address);
  bool setHeapPointer(Word hp);
  bool read();
  void print();
  // The word that is `depth` below the top of the stack; 0 is the top.
  Word& peek(Word depth) const { return memory_.words()[registers_.sp + depth]; }
  void push(Word value) {
    memory_.extendStack(--registers_.sp);
    peek(0) = value;
  }
  Word pop() { return memory_.words()[registers_.sp++]; }
  // Replaces the top two words, `a` under `b`, by operation(a, b).
  FOOL_INLINE void binary(Word (*operation)(Word, Word)) {
    const Word b = pop();
    const Word a = peek(0);
    peek(0) = operation(a, b);
  }

  // cells.cpp
  int64_t cellsHeld() const { return int64_t{registers_.fp} + registers_.rv - registers_.sp; }
  bool findCell(Word cell, Word popped, Word& address);
  bool callWithCells(Word arguments, Word& next);
  bool returnFromCells(Word cells, Word& next);

  // allocation.cpp
  bool newObject();
  bool newCountedObject(Word vtable);
  bool newArray(BlockKind kind);
  bool changeCount(Op op);
  Word allocate(BlockKind kind, int64_t size, Word limit);
  Word tryAllocate(BlockKind kind, Word size, Word limit, bool thorough);
  bool makeRoomToPush(Word words);
  void reclaim(bool collectionIsDue);
  void planCollection(Word wordsInUse);

  // faults.cpp. Each refusal returns false.
  std::string quotedInstruction() const;
  bool refuse(Code code, std::string message, std::string help = {});
  bool refuseData();
  bool refuseUnderflow(int64_t needed);
  bool refuseCell(Word cell, Word popped);
  bool refuseReturn(Word cells);
  bool refuseAddress(Word address);
  bool refuseCodeAddress(Word address);
  bool refuseDivision();
  bool refuseIndex(Word index, Word length);
  bool refuseJump(Word target);
  bool refuseBlock(Word address, const char* wanted);
  bool refuseMemory(int64_t heapWordsWanted);

  const Image* image_;
  MachineOptions options_;
  Registers registers_;
  State state_ = State::Running;
  Progress progress_;
  Memory memory_;
  Heap heap_;
  Input input_;
  std::vector<Word> output_;
  std::optional<Problem> fault_;
  bool keepsPopped_ = false;  // the program is known to read popped words
  HeapObserver* observer_ = nullptr;
  Collector collector_;
  std::vector<Word> releasing_;  // the blocks that `release` has yet to free
};

}  // namespace fool
