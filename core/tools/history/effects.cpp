#include "tools/history/effects.h"

#include <algorithm>

namespace fool {
namespace {

// The opcode table counts a word that merely stays as popped and pushed again.
Word wordsPushedBy(Op op, const Registers& after) {
  switch (op) {
    case Op::Print:
    case Op::Retain:
    case Op::Hoff: return 0;
    case Op::Copy: return 1;
    case Op::CellCall: return after.rv + cellLinks;
    default: return infoOf(op).pushes;
  }
}

}  // namespace

void Effects::begin(Machine& machine) {
  step_ = machine.steps() + 1;
  ip_ = machine.registers().ip;
  stack_ = target_ = {};
  collected_ = false;
  counted_.clear();
  roots_.clear();
  marks_.clear();
  machine.observe(this);
}

void Effects::end(Machine& machine) {
  machine.observe(nullptr);
  if (machine.steps() != step_) {
    step_ = -1;
    return;
  }
  stack_ = {machine.registers().sp,
            wordsPushedBy(static_cast<Op>(machine.image().code[ip_]), machine.registers())};
  if (counted_.size() > 1) std::sort(counted_.begin(), counted_.end());
}

Word Effects::countChange(Word block) const {
  const auto [first, last] = std::equal_range(counted_.begin(), counted_.end(), block);
  return static_cast<Word>(last - first) * countStep_;
}

void Effects::countChanged(Word block, Word change) {
  counted_.push_back(block);
  countStep_ = change;
}

}  // namespace fool
