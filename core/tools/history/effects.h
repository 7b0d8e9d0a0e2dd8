#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "machine/machine.h"

namespace fool {

// What one instruction did. A word that is given the value it had counts as written.
class Effects : public HeapObserver {
 public:
  // To be called before and after the instruction runs.
  void begin(Machine& machine);
  void end(Machine& machine);

  // The step that it led to; -1 if it faulted.
  int64_t step() const { return step_; }
  bool wrote(Word address) const { return stack_.contains(address) || target_.contains(address); }
  // The word that it stored to, or the block that it made.
  std::optional<Word> target() const {
    return target_.size > 0 ? std::optional(target_.start) : std::nullopt;
  }
  Word countChange(Word block) const;

  bool collected() const { return collected_; }
  const std::vector<Word>& roots() const { return roots_; }
  const std::vector<Word>& marks() const { return marks_; }

 private:
  struct Stretch {
    Word start = 0;
    Word size = 0;

    bool contains(Word address) const { return address >= start && address - start < size; }
  };

  void stored(Word address, Word /*oldValue*/) override { target_ = {address, 1}; }
  void allocated(const Block& block) override { target_ = {block.address, block.size}; }
  void countChanged(Word block, Word change) override;
  void collectionStarts() override { collected_ = true; }
  void foundRoot(Word address) override { roots_.push_back(address); }
  void marked(Word object) override { marks_.push_back(object); }

  int64_t step_ = 0;
  Word ip_ = 0;
  Stretch stack_;              // the words it pushed
  Stretch target_;             // the word it stored to, or the block it made
  std::vector<Word> counted_;  // sorted; a block is listed once for each change
  Word countStep_ = 0;         // an instruction either retains or releases
  bool collected_ = false;
  std::vector<Word> roots_;
  std::vector<Word> marks_;
};

}  // namespace fool
