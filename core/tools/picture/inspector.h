#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fool/fool.h"
#include "tools/history/recording.h"
#include "tools/picture/picture.h"

namespace fool {

// Says what the words of a recording's present step mean.
class Inspector {
 public:
  virtual ~Inspector() = default;

  virtual StackView stack(const Window& window) const = 0;
  // A word that is in no object.
  virtual WordView word(Word address) const = 0;
  // The tables of at least these objects.
  virtual std::vector<TableView> tables(const Window& window,
                                        const std::vector<ObjectView>& objects) const = 0;
  // The first object laid with `lhp` and `shp` whose address is `from` or more.
  virtual std::optional<ObjectView> laidObjectFrom(Word from, int32_t maxWords) const = 0;

  // Says what the next instruction will do. It may also reword the instruction's `text`.
  virtual void explain(std::string& text, std::string& explanation) const;

  // An object or array that the machine allocated. An array does not know its own type, so that
  // comes from a word that refers to it, if there is one.
  ObjectView block(const Block& block, int32_t maxWords, std::string_view arrayType = {}) const;
  // An object of either kind.
  std::optional<ObjectView> objectAt(Word address, int32_t maxWords,
                                     std::string_view arrayType = {}) const;
  // The object that a word lies in, unless it lies very far into it.
  std::optional<ObjectView> objectAround(Word address) const;

  const Machine& machine() const { return recording_.machine(); }

 protected:
  explicit Inspector(const Recording& recording) : recording_(recording) {}

  const Recording& recording() const { return recording_; }
  // Of a block, whose other facts are filled in already.
  virtual std::string classOf(Word table) const = 0;
  virtual WordView member(const ObjectView& object, Word index) const = 0;

 private:
  const Recording& recording_;
};

// For our own code, from the frame maps and the shapes of classes.
std::unique_ptr<Inspector> mapInspector(const Recording& recording);
// For translated Munich assembly, from the links between its frames.
std::unique_ptr<Inspector> cellInspector(const Recording& recording);
// For other compilers', from what the sanitizer has seen.
std::unique_ptr<Inspector> traceInspector(const Recording& recording);

// For an array whose type is not known.
std::string_view typeOfArray(BlockKind kind);

}  // namespace fool
