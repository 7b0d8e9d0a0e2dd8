#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "compiler/codegen/codegen.h"
#include "compiler/codegen/label_names.h"
#include "machine/image.h"

namespace fool {

// What a word of the stack holds.
struct Content {
  WordKind kind = WordKind::Int;
  TextId type;
  TextId name;
  Role role = Role::Temporary;
  bool owned = false;  // it holds one count of its object, so it is released instead of popped

  bool operator==(const Content&) const = default;
};

struct CodeSize {
  size_t items = 0;
  size_t labels = 0;
  size_t slots = 0;
};

// Appends instructions to an image, and follows what each does to the stack: that gives every
// instruction its frame map. Instructions that no path can reach are left out.
class Emitter {
 public:
  // For the course's machine, labels and mnemonics are spelled as its assembler wants them.
  // Past `room` items it only counts, and the image is of no use.
  Emitter(Image& image, bool courseMachine, size_t room);

  // Where the next instructions come from.
  void beginRoutine(RoutineId routine);
  Span span() const { return site_.span; }
  // Returns where they came from so far.
  Span moveTo(Span span) { return std::exchange(site_.span, span); }
  // These hold for the next instruction only.
  void startStep(Span span);
  bool stepStarted() const { return site_.startsStep; }
  void startObject(ShapeId shape) { site_.lays = shape; }
  void jumpsIfFalse(bool does) { site_.jumpsIfFalse = does; }
  Emitter& comment(TextId text);

  // Pops what `op` pops, and pushes `result` if it pushes a word.
  void emit(Op op, const Content& result = {});
  void push(Word number, const Content& content = {});
  // For an instruction whose operand is a label, other than a jump.
  void emit(Op op, LabelId label, const Content& result);
  // For an instruction that leaves the stack as it finds it, or faults.
  void emitInPlace(Op op);
  void jump(Op op, LabelId target);
  void copy();
  void swap();
  // Makes the top word hold a count, if it does not yet.
  void retain();
  // Pops the top word, or releases it if it holds a count.
  void drop();
  // Moves the top word into `rv`, and back.
  void park();
  void unpark();
  // Nothing runs on into the next instruction.
  void endPath();
  CodeSize size() const { return {itemCount_, jumpedTo_.size(), owned_.size()}; }
  bool isTooLarge() const { return itemCount_ > maxGeneratedItems; }
  bool reachable() const { return reachable_; }

  LabelId newLabel(std::string wish);
  std::string_view nameOf(LabelId label) const;
  void define(LabelId label);
  // A label for a routine or a table, whose address is used as a value.
  void defineEntry(LabelId label);
  void data(LabelId label) { append(Item::Kind::Data).label = label; }
  void data(Word number) { append(Item::Kind::Data).number = number; }

  // The frame map. These change what is known of the stack, and emit nothing.
  SlotId frame() const { return site_.frame; }
  void restore(SlotId frame) { site_.frame = frame; }
  int32_t height() const { return frame() ? slots_[frame()].height : 0; }
  Content top() const { return contentOf(frame()); }
  void assume(const Content& content);
  void forget(int32_t words);
  void describeTop(const Content& content);

 private:
  Item& append(Item::Kind kind);
  void instruction(Op op, LabelId label = {}, Word number = 0);
  Content contentOf(SlotId id) const;
  Content take();

  bool onlyCounts() const { return itemCount_ >= room_; }

  Image& image_;
  size_t room_;
  size_t itemCount_ = 0;
  Item discarded_;
  Table<SlotId, Slot>& slots_;
  std::vector<bool> owned_;              // for each slot
  std::array<SlotId, 509> recentSlots_;  // by a hash of what they say
  bool courseMachine_;
  LabelNames names_;
  std::vector<bool> jumpedTo_;  // for each label
  Site site_;                   // of the next instruction
  Span stepSpan_;
  Content parked_;
  bool reachable_ = true;
};

}  // namespace fool
