#pragma once

#include <cstdint>
#include <vector>

#include "machine/opcode.h"
#include "tools/compare/plan.h"
#include "tools/compare/source_index.h"

namespace fool::comparison {

// What an expression of the source comes to.
struct Value {
  // A function has the index of the frame that declared it in place of one of these.
  static constexpr int32_t unset = -1;
  static constexpr int32_t integer = -2;
  static constexpr int32_t null = -3;
  static constexpr int32_t object = -4;
  static constexpr int32_t nothing = -5;

  int32_t number = 0;  // the integer, or the index of the object or function
  int32_t tag = unset;

  bool isSet() const { return tag != unset; }
  bool isFunction() const { return tag >= 0; }
  bool operator==(const Value&) const = default;
};

struct Object {
  static constexpr Word unknown = INT32_MIN;

  ExprId madeBy;
  ClassId type;
  std::vector<Value> fields;
  bool isFinished = true;
  bool isMarked = false;
  // What the lockstep has learnt about the assembly's object for this one.
  bool isChecked = false;  // it had the right words, in some order
  Word address = unknown;
  Word instruction = -1;  // that made it
  int64_t step = 0;
};

struct Frame {
  BodyId body;
  int32_t base = 0;  // of its slots
  int32_t link = 0;  // the frame that declared it
  Value self;
  const Action* next = nullptr;  // to run; while it waits for a callee, the call
};

// Something that the assembly must do too.
struct Event {
  enum class Kind : uint8_t { Call, Return, Print, End, DividesByZero, UsesNull, OutOfRoom };

  Kind kind = Kind::End;
  const Action* action = nullptr;
  Value value;  // what is returned or printed, or the callee as a function
  Value self;   // of a method
};

// Runs the source from one event to the next.
class Evaluator {
 public:
  struct Assignment {
    const Action* action;
    Value value;
  };

  Evaluator(const SourceIndex& sourceIndex, Conventions conventions);
  Evaluator(const Evaluator&) = delete;

  // What it has stopped before.
  const Event& event() const { return event_; }
  // Lets a call, return or print happen, and runs on to the next event.
  void proceed();

  const std::vector<Frame>& frames() const { return frames_; }
  const Plan& planOf(const Frame& frame) const { return plans_[frame.body]; }
  // Unset if the frame has not evaluated the expression.
  Value valueOf(const Frame& frame, ExprId id) const {
    return slots_[frame.base + sourceIndex_.settings[id].slot];
  }
  Object& objectOf(Value value) { return objects_[value.number]; }
  const Object& objectOf(Value value) const { return objects_[value.number]; }
  // Since the last event.
  const std::vector<Value>& made() const { return made_; }
  const std::vector<Assignment>& assignments() const { return assignments_; }

 private:
  void run();
  bool enter(BodyId body, int32_t link, Value self);
  void leave(Value result);
  int32_t climb(int32_t hops) const;
  Value zeroOf(VariableId variable) const;
  Value create(const Action& action);
  void collect();

  const SourceIndex& sourceIndex_;
  Conventions conventions_;
  Table<BodyId, Plan> plans_;  // each is made when it is first needed
  std::vector<Frame> frames_;
  std::vector<Value> slots_;
  size_t slotsInUse_ = 0;
  std::vector<Object> objects_;
  std::vector<int32_t> freeObjects_;
  size_t nextCollection_;
  std::vector<Value> made_;
  std::vector<Assignment> assignments_;
  Event event_;
};

}  // namespace fool::comparison
