#pragma once

#include <optional>
#include <string>

#include "tools/sanitizer/tracked_machine.h"

namespace fool::sanitizer {

using Finding = std::optional<Problem>;

// Judges the instruction that a machine is about to run. Compilers differ in their conventions,
// so a rule applies only where the run itself has shown what a word is for.
class Checks : private TrackedMachine {
 public:
  Checks(const Machine& machine, const Tracker& tracker, const Step& step)
      : TrackedMachine(machine, tracker), step_(step) {}

  Finding run() const;

 private:
  // checks.cpp
  Finding checkInstruction() const;
  Finding checkArrival() const;
  Finding checkDeparture() const;
  Finding checkOperands() const;
  Finding checkArithmetic() const;

  // call_checks.cpp
  Finding checkFrameIsSet() const;
  Finding checkUnderflow() const;
  Finding checkDrop() const;
  bool isReturning() const;
  Finding checkRestoreRa() const;
  Finding checkRestoreFp() const;
  Finding checkJump() const;
  Finding checkReceiver(const TrackedWord& method) const;
  Finding checkReturn(const TrackedWord& target) const;
  Finding checkResult() const;
  Problem tooManyWords(Word count, const char* cause, const char* help) const;
  Problem jumpToNonCode(const TrackedWord& target) const;

  // memory_checks.cpp
  Finding checkAccess() const;
  bool isNullAccess(const TrackedWord& pointer) const;
  Finding checkMachineSize(const TrackedWord& pointer) const;
  Finding checkFrameAccess(const TrackedWord& pointer) const;
  Finding checkHeapAccess(const TrackedWord& pointer) const;
  Finding checkObjectAccess(const TrackedWord& pointer) const;
  Finding checkRead(const TrackedWord& pointer) const;
  bool isUnclaimedStore() const;
  Finding checkRoomToPush() const;
  Finding checkStore(const TrackedWord& pointer) const;
  Finding checkReference(const TrackedWord& reference) const;
  Finding checkTableEntry() const;
  Finding checkHeapPointer() const;
  Finding checkObjectIsKept() const;
  // The lowest word that stays on the stack when the instruction has taken its operands.
  Word stackTop() const { return registers().sp + infoOf(step_.op).pops; }

  // wording.cpp
  Problem finding(Code code, std::string message, std::string help) const;
  // The same, with notes on where the offending word came from.
  Problem blame(const TrackedWord& word, Code code, std::string message, std::string help) const;
  void addNote(Problem& problem, Word instruction, std::string message) const;
  std::string describe(const TrackedWord& word) const;  // "the number 5"
  std::string who(int32_t depth) const;                 // "`fib`"
  std::string who() const { return who(calls().depth()); }
  std::string mnemonic() const;  // "`stm`", as the program spells it
  const char* verb() const { return step_.op == Op::Sw ? " writes " : " reads "; }

  const Step& step_;
};

// "one word", "2 words".
std::string wordCount(Word count);
// "control link", for a word that is a link.
const char* linkName(const Origin& link);

}  // namespace fool::sanitizer
