#include "tools/fast/symbolic_state.h"

#include <algorithm>

namespace fool {
namespace {

constexpr size_t maxFacts = 20;
// Leaves scratch slots over, even if each write and each register refers to one of its own.
constexpr size_t maxPending = slots::scratchCount - 8;

bool mentions(const SymbolicState::Fact& fact, int slot) {
  return fact.a.slot == slot || fact.b.slot == slot || fact.result.slot == slot;
}

}  // namespace

bool SymbolicState::hasRoom(int words) const {
  return pending_.size() + words <= maxPending && top - words >= -slots::maxPushed &&
         top < slots::limit / 2;
}

Value SymbolicState::read(int slot) const {
  for (const Write& write : pending_) {
    if (write.slot == slot) return write.value;
  }
  return {slot};
}

void SymbolicState::dropWrite(int slot) {
  std::erase_if(pending_, [slot](const Write& write) { return write.slot == slot; });
}

void SymbolicState::write(int slot, Value value) {
  dropWrite(slot);
  highestWritten_ = std::max(highestWritten_, slot);
  std::erase_if(facts_, [slot](const Fact& fact) { return fact.lowestRead <= slot; });
  if (value != Value{slot}) pending_.push_back({slot, value});
}

Value SymbolicState::pop() {
  const Value value = peek(0);
  dropWrite(top++);
  return value;
}

bool SymbolicState::isReferredTo(int slot, const Write* except) const {
  for (const Write& write : pending_) {
    if (write.value.slot == slot && &write != except) return true;
  }
  return fp.slot == slot || ra.slot == slot || rv.slot == slot;
}

bool SymbolicState::isRemembered(int slot) const {
  return std::any_of(facts_.begin(), facts_.end(),
                     [slot](const Fact& fact) { return mentions(fact, slot); });
}

int SymbolicState::claim(int slot) {
  if (slot == lastResult) lastResult = slots::unused;
  std::erase_if(facts_, [slot](const Fact& fact) { return mentions(fact, slot); });
  return slot;
}

int SymbolicState::claimScratch() {
  int free = 0;
  for (int slot = slots::firstScratch; slot < -slots::maxPushed; ++slot) {
    if (isReferredTo(slot)) continue;
    free = slot;
    if (!isRemembered(slot)) break;
  }
  return claim(free);
}

int SymbolicState::claimNextPushed() {
  return isReferredTo(top - 1) || isRemembered(top - 1) ? claimScratch() : top - 1;
}

int SymbolicState::lowestLoadable() const {
  return std::max(top, highestWritten_ + 1);
}

int SymbolicState::lowestStorable() const {
  int highest = std::max({fp.slot, ra.slot, rv.slot});
  for (const Write& write : pending_) highest = std::max(highest, write.value.slot);
  for (const Fact& fact : facts_) highest = std::max(highest, fact.a.slot);
  return std::max(highest + 1, lowestLoadable());
}

std::optional<Value> SymbolicState::recall(Operation::Kind kind, Value a, Value b) const {
  for (const Fact& fact : facts_) {
    if (fact.kind == kind && fact.a == a && fact.b == b) return fact.result;
  }
  return std::nullopt;
}

void SymbolicState::remember(const Fact& fact) {
  // If the result overwrote an operand, the fact would be about the wrong word.
  const bool overwrote = fact.result.slot == fact.a.slot || fact.result.slot == fact.b.slot;
  if (overwrote && !fact.result.isConstant()) return;
  if (facts_.size() == maxFacts) facts_.erase(facts_.begin());
  facts_.push_back(fact);
}

void SymbolicState::learn(Value value, Word number) {
  const Value inSlot = Value::constant(wrappingSub(number, value.number));
  remember({Operation::Kind::IfEqual, {value.slot}, {}, inSlot});
}

Value SymbolicState::known(Value value) const {
  return recall(Operation::Kind::IfEqual, {value.slot}, {})
      .value_or(Value{value.slot})
      .plus(value.number);
}

void SymbolicState::forget(Operation::Kind kind) {
  std::erase_if(facts_, [kind](const Fact& fact) { return fact.kind == kind; });
}

std::vector<SymbolicState::Write> SymbolicState::settle(int kept, int alsoKept) {
  facts_.clear();
  // From the highest slot down, as far as can be, since moves to a row of slots are cheaper.
  for (auto write = pending_.begin(); write != pending_.end(); ++write) {
    for (auto place = write; place != pending_.begin() && place[-1].slot < place->slot; --place) {
      std::swap(place[-1], *place);
    }
  }
  std::vector<Write> moves;
  const auto isDue = [&](const Write& write) {
    return write.slot != kept && write.slot != alsoKept;
  };
  while (true) {
    const auto due = std::find_if(pending_.begin(), pending_.end(), isDue);
    if (due == pending_.end()) return moves;
    const auto ready = std::find_if(due, pending_.end(), [&](const Write& write) {
      return isDue(write) && !isReferredTo(write.slot, &write);
    });
    if (ready != pending_.end()) {
      moves.push_back(*ready);
      pending_.erase(ready);
      continue;
    }

    // Each write would destroy a word that is still needed, so one of those is copied away.
    const int blocked = due->slot;
    const int copy = claimScratch();
    moves.push_back({copy, {blocked}});
    const auto redirect = [&](Value& value) {
      if (value.slot == blocked) value.slot = copy;
    };
    for (Write& write : pending_) redirect(write.value);
    for (Value* value : {&fp, &ra, &rv}) redirect(*value);
  }
}

}  // namespace fool
