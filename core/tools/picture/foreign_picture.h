#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "fool/fool.h"
#include "tools/compare/source_names.h"
#include "tools/picture/picture.h"
#include "tools/sanitizer/tracked_machine.h"

namespace fool {

// Frames, objects and dispatch tables of code that has no frame maps, rebuilt from where its words
// came from. They are named by their labels and offsets, unless the source has names for them.
class ForeignPicture : private sanitizer::TrackedMachine {
 public:
  ForeignPicture(const TrackedMachine& tracked, const comparison::SourceNames& names)
      : TrackedMachine(tracked), names_(names) {}

  StackView stack(const Window& window) const;
  WordView word(Word address) const;
  // The first object laid out by hand, with `lhp` and `shp`, whose address is `from` or more.
  std::optional<ObjectView> objectFrom(Word from, int32_t maxWords) const;
  std::vector<TableView> tables() const;
  std::string classOf(Word table, bool isOnHeap, std::optional<Word> fieldCount = {}) const;
  // Field number `index` of an object that has this table, and this many fields.
  WordView field(Word address, Word index, Word table, Word fieldCount) const;

 private:
  using Variable = comparison::SourceNames::Variable;

  std::string codeName(Word address) const;
  std::string frameName(int32_t depth) const;
  void addEntry(TableView& table, Word target) const;
  void findOwners(std::vector<TableView>& views) const;
  void nameEntries(TableView& table) const;
  std::string typeOf(const sanitizer::ManualBlock& block) const;
  std::string typeOf(const Block& block) const;
  WordView value(Word address) const;
  void describe(WordView& word, const Variable& variable) const;
  Word highestWord(int32_t depth) const;
  Word framePointer(int32_t depth) const;
  Role roleOf(int32_t depth, const sanitizer::TrackedWord& word, ValueKind kind) const;
  bool nameFromSource(int32_t depth, WordView& word) const;
  WordView stackWord(int32_t depth, Word address) const;
  FrameView frame(int32_t depth, int32_t maxWords) const;

  const comparison::SourceNames& names_;
};

}  // namespace fool
