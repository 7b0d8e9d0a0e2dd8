#pragma once

#include <optional>
#include <vector>

#include "tools/fast/operation.h"

namespace fool {

// A word that is not known until the block runs: what `slot` then holds, plus `number`.
struct Value {
  int slot = slots::zero;
  Word number = 0;

  static Value constant(Word number) { return {slots::zero, number}; }
  bool isConstant() const { return slot == slots::zero; }
  Value plus(Word more) const { return {slot, wrappingAdd(number, more)}; }
  // What it comes to in the block whose slot 0 is `base`.
  Word in(const Word* base) const { return wrappingAdd(base[slot], number); }
  bool operator==(const Value&) const = default;
};

// How a trace came to an instruction. It prefers to end where other traces will want to begin.
enum class Arrival : uint8_t { Plain, Call, Loop };

// The machine at one point of a trace, in terms of what the slots hold there. Most instructions
// change only this, and need no operation. If the trace is left, the real machine is rebuilt from
// it.
//
// An operation writes only to a slot that no value refers to, so values stay true.
class SymbolicState {
 public:
  // A word of the stack whose slot does not hold it yet.
  struct Write {
    int slot;
    Value value;
  };

  // An operation that has run, and need not run again.
  struct Fact {
    Operation::Kind kind;
    Value a;
    Value b;
    Value result;
    int lowestRead = slots::limit;  // it may have read the stack from this slot up
  };

  Word ip = 0;
  Arrival arrival = Arrival::Plain;
  int steps = 0;
  int top = 0;                     // the slot that `sp` points at
  int lastResult = slots::unused;  // the slot that an operation wrote last
  int guessed = 0;                 // at a Guess exit, the slot whose word is to be seen
  Value fp{slots::fp};
  Value ra{slots::ra};
  Value rv{slots::rv};

  const std::vector<Write>& pending() const { return pending_; }
  // Whether one more instruction is sure to find room for its words and its result.
  bool hasRoom(int words = 1) const;

  Value read(int slot) const;
  void write(int slot, Value value);
  Value peek(int depth) const { return read(top + depth); }
  void push(Value value) { write(--top, value); }
  Value pop();

  // A slot for an operation to write. A result that will be pushed goes straight to its place, if
  // that is free.
  int claimScratch();
  int claimNextPushed();

  // The lowest slots from which loads and stores through a pointer cannot be told from real ones.
  int lowestLoadable() const;
  int lowestStorable() const;

  std::optional<Value> recall(Operation::Kind kind, Value a, Value b) const;
  void remember(const Fact& fact);
  // A guess has shown what a value is, and with it any other that has the same slot.
  void learn(Value value, Word number);
  Value known(Value value) const;
  void forget(Operation::Kind kind);

  // Moves that, in this order, do all the pending writes but those to the two slots given.
  std::vector<Write> settle(int kept, int alsoKept);

 private:
  bool isReferredTo(int slot, const Write* except = nullptr) const;
  bool isRemembered(int slot) const;
  int claim(int slot);
  void dropWrite(int slot);

  std::vector<Write> pending_;
  std::vector<Fact> facts_;
  int highestWritten_ = slots::lowest;
};

}  // namespace fool
