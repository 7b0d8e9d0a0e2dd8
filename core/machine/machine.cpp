#include "machine/machine.h"

#include <utility>

#include "compiler/source/concat.h"

namespace fool {

Machine::Machine(const Image& image, const MachineOptions& options)
    : image_(&image), options_(options), memory_(options.memoryWords) {
  start();
  if (memory_.size() < options.memoryWords) {
    refuse(
        Code::OutOfMemory,
        concat("this computer cannot supply ", counted(options.memoryWords, "word"), " of memory"),
        "run the program with less memory");
  }
}

void Machine::start() {
  Checkpoint initial;
  initial.registers.sp = initial.registers.fp = memory_.size();
  initial.memory.highStart = initial.memory.firstSaved = memory_.size();
  restore(initial);
  planCollection(0);
  moveTo(0);
}

Word Machine::load(Word address) const {
  const bool known =
      memory_.contains(address) && !memory_.hasForgotten(address, address + 1, registers_.sp);
  return known ? memory_.load(address) : 0;
}

void Machine::fail(Problem problem) {
  if (problem.trace.empty()) problem.trace = callTrace();
  fault_ = std::move(problem);
  state_ = State::Faulted;
}

Machine::Checkpoint Machine::save() const {
  const size_t bytes = sizeof(Checkpoint) + heap_.books().freeList.bytes();
  return {
      progress_,    input_.next, bytes, registers_, state_, fault_, memory_.save(firstSavedWord()),
      heap_.books()};
}

Machine::Stretches Machine::stretchesOf(const Memory::Bounds& bounds) const {
  const std::span<Word> all(memory_.words(), memory_.size());
  return {all.first(bounds.lowEnd), heap_.tags(), all.subspan(bounds.firstSaved)};
}

size_t Machine::checkpointBytes() const {
  size_t bytes = sizeof(Checkpoint) + heap_.books().freeList.bytes();
  for (const std::span<Word> stretch : stretches()) bytes += stretch.size_bytes();
  return bytes;
}

Machine::Stretches Machine::restore(const Checkpoint& checkpoint) {
  progress_ = checkpoint;
  input_.next = checkpoint.inputUsed;
  registers_ = checkpoint.registers;
  state_ = checkpoint.state;
  fault_ = checkpoint.fault;
  memory_.restore(checkpoint.memory);
  heap_.restore(checkpoint.heap);
  output_.clear();
  return stretchesOf(checkpoint.memory);
}

// On the course's machine a popped word keeps its value, and a faulty compiler's code may read it.
// Correct code never does, so the fast engine and checkpoints do not spend time on such words. If
// one is wanted after all, the run so far is stepped again from its start. From then on the machine
// keeps popped words, and the fast engine steps.
void Machine::recallPoppedWords() {
  const int64_t now = progress_.steps;
  std::vector<Word> unread = std::move(output_);
  HeapObserver* const observer = std::exchange(observer_, nullptr);
  keepsPopped_ = true;
  start();
  while (progress_.steps < now && state_ == State::Running) {
    step();
    output_.clear();
  }
  output_ = std::move(unread);
  observer_ = observer;
}

}  // namespace fool
