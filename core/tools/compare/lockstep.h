#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "machine/machine.h"
#include "tools/compare/evaluator.h"
#include "tools/sanitizer/sanitizer.h"
#include "tools/sanitizer/tracked_machine.h"

namespace fool::comparison {

// That of a call that has returned shows the result.
using TraceEntry = sanitizer::TraceEntry;

// A call of the assembly that stands for a frame of the source.
struct Activation {
  int32_t frame = 0;  // the evaluator's
  int32_t depth = 0;  // the sanitizer's
  Word entry = 0;
  Word sp = 0;    // on entry
  Word link = 0;  // the word there
  int64_t firstEntry = 0;
};

// How a lockstep ended.
struct Ending {
  enum class Kind : uint8_t {
    Agrees,
    Limit,
    // The assembly does what the source does, but with a wrong value:
    Argument,
    Receiver,
    Result,
    Printed,
    Field,
    Stored,
    // Or it does something else:
    Calls,
    Returns,
    Prints,
    Halts,
    Faults,
    Stalls,
  };

  Kind kind = Kind::Agrees;
  Word found = 0;
  Value expected;
  int32_t index = 0;               // of the argument or field
  Value object;                    // that has the field
  const Action* action = nullptr;  // the assignment
  ExprId repeated;                 // an earlier call or print that is just like the one it has met

  bool differs() const { return kind > Kind::Limit; }
  bool isWrongValue() const { return differs() && kind < Kind::Calls; }
};

struct LockstepOptions {
  MachineOptions machine;
  int64_t maxSteps = 0;
  Conventions conventions;
  bool onlyOutput = false;  // for code that is not shaped like its source
};

// Runs the assembly under the sanitizer and the source beside it, and holds each call, return,
// print, new object and assignment of the one against the other's.
class Lockstep final : private sanitizer::Watcher {
 public:
  Lockstep(const SourceIndex& sourceIndex, const Image& image, const LockstepOptions& options);

  // Up to the first difference.
  void run();
  // The same, but it also comes back just before each call ends. False once the run has ended.
  bool runToReturn();

  const Ending& ending() const { return *ending_; }
  const LockstepOptions& options() const { return options_; }
  // How many events have agreed.
  int64_t progress() const { return progress_; }
  const Evaluator& source() const { return source_; }
  const Machine& machine() const { return machine_; }
  sanitizer::TrackedMachine tracked() const { return {machine_, sanitizer_.tracker()}; }
  const std::vector<Activation>& activations() const { return activations_; }
  // What the activation has run itself. In a very deep stack, the oldest are forgotten.
  std::span<const TraceEntry> traceOf(size_t activation) const;
  int64_t stepOf(const TraceEntry& entry) const;
  // For each body, where a call of it began that has returned the right value; otherwise -1.
  const Table<BodyId, Word>& entries() const { return entries_; }
  // For each class, the first word of one of its objects.
  const Table<ClassId, std::optional<Word>>& tables() const { return tables_; }

  // Whether the word can stand for the value.
  bool fits(Value value, Word word) const;
  // Where the call that has just been made has an argument. A function's second word is there.
  Word addressOfArgument(ExprId call, size_t index) const;

 private:
  struct Creation {
    Word address = 0;
    Word instruction = 0;
    int64_t step = 0;
  };

  void makeRoom() override;
  bool notice(Op op) override;
  int64_t traceLength() const { return forgotten_ + (next_ - trace_.data()); }
  bool followJump();
  bool followCall();
  bool followReturn();
  bool finishReturn();
  bool followPrint();
  void followEnd();
  void noteWrite(Op op);
  bool isHelper() const;
  bool enterCall();
  ExprId repeatedCall();
  ExprId repeatedPrint(Word printed) const;
  bool noteRepeat(ExprId repeated);
  bool isLeftOpen() const;
  void pairObjects();
  Word fieldsAt(Word address) const;
  std::optional<Ending> checkPassed(ExprId call);

  // These return whether the run goes on.
  bool end(const Ending& ending);
  bool expect(Event::Kind kind, Ending::Kind otherwise);
  bool proceed();
  bool checkObjects();
  bool checkFields(Value value, Word first, Word stride);
  bool checkAssignments();
  // Like fits, and from now on the word is the address of the object.
  bool agrees(Value value, Word word);

  const SourceIndex& sourceIndex_;
  LockstepOptions options_;
  Machine machine_;
  Sanitizer sanitizer_;
  Evaluator source_;
  std::vector<Activation> activations_;
  std::vector<TraceEntry> trace_;
  int64_t forgotten_ = 0;
  std::vector<Creation> creations_;  // since the last event
  std::vector<Word> stored_;
  size_t anchors_ = 0;
  int64_t freed_ = 0;
  int32_t depth_ = 0;
  ExprId repeated_;  // the call that is being made again, if one is
  int32_t repeatDepth_ = 0;
  int64_t progress_ = 0;
  int64_t lastEventStep_ = 0;
  bool pausesAtReturns_ = false;
  bool isPaused_ = false;
  bool hasFrames_ = false;
  Table<BodyId, Word> entries_;
  Table<ClassId, std::optional<Word>> tables_;
  std::optional<Ending> ending_;
};

}  // namespace fool::comparison
