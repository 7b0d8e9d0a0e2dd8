#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "tools/sanitizer/tracker.h"

namespace fool::sanitizer {

// What a program has laid on the heap with `lhp` and `shp`.
struct ManualBlock {
  enum class Kind : uint8_t {
    Table,    // labels
    Object,   // fields, and then the address of a table: the course's layout
    Bundled,  // fields, and then a table of its own
    Plain,    // anything else
  };

  Kind kind = Kind::Plain;
  Word address = 0;  // what references to it hold
  Word start = 0;
  Word end = 0;    // after its last word
  Word limit = 0;  // where the next table or object is, for sure
};

// A machine seen through its tracker: what the checks and the picture both ask.
class TrackedMachine {
 public:
  TrackedMachine(const Machine& machine, const Tracker& tracker)
      : machine(machine), tracker(tracker) {}

  const Machine& machine;
  const Tracker& tracker;

  const Registers& registers() const { return machine.registers(); }
  const CodeMap& code() const { return tracker.code(); }
  const CallStack& calls() const { return tracker.calls(); }
  TrackedWord at(Word address) const {
    return {address, machine.load(address), tracker.originAt(address)};
  }
  // 0 is the top.
  TrackedWord onStack(Word depth) const { return at(registers().sp + depth); }
  Span spanAt(Word instruction) const { return machine.image().siteAt(instruction).span; }

  // tracked_machine.cpp
  std::string callName(int32_t depth) const;
  // The instruction that the call is at: the next one, or the `js` that it waits for.
  Word positionOf(int32_t depth) const;
  // Innermost first, shortened when deep.
  std::vector<Call> callTrace() const;
  // Whether the object that the machine made for this reference is still there.
  bool isAlive(const Origin& reference) const;
  // If the top of the stack is a written-out address at which this machine has nothing: the round
  // size of a machine in which it would be that of a word on the stack.
  std::optional<Word> intendedMemory() const;

  // manual_heap_objects.cpp
  std::optional<ManualBlock> manualBlockAt(Word address) const;
  // The first whose address is `from` or more.
  std::optional<ManualBlock> manualBlockFrom(Word from) const;
  std::vector<ManualBlock> heapTables() const;
  bool startsHeapTable(Word address) const;
  bool isInHeapTable(Word address) const;
  // It holds the address of a table that has methods.
  bool isManualObject(Word address) const;

 private:
  size_t firstAnchorFrom(Word address) const;
  bool anchorsObject(size_t index) const;
  bool anchorsTable(size_t index) const;
  bool isStray(size_t index) const;
  Word endOfTable(size_t index) const;
  Word startOfFields(size_t index) const;
  ManualBlock manualBlock(size_t index) const;
};

}  // namespace fool::sanitizer
