#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "compiler/codegen/codegen.h"
#include "compiler/codegen/frame_map.h"
#include "compiler/codegen/label_names.h"

namespace fool::codegen {

// Appends instructions to an image, and tells the frame map what each one does to the stack.
// Instructions that no path can reach are left out.
class Emitter {
 public:
  // For the course's machine, labels and mnemonics are spelled as its assembler wants them.
  Emitter(Image& image, FrameMap& stack, bool courseMachine)
      : image_(image), stack_(stack), courseMachine_(courseMachine), labelNames_(!courseMachine) {}

  // Pops what `op` pops, and pushes `result` if it pushes a word.
  void emit(Op op, const Content& result = {}) { emit(op, LabelId{}, result); }
  void push(Word number, const Content& content = {});
  // For an instruction whose operand is a label, other than a jump.
  void emit(Op op, LabelId label, const Content& result);
  // For an instruction that leaves the stack as it finds it, or faults.
  void emitInPlace(Op op) { instruction(op); }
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
  bool reachable() const { return reachable_; }

  LabelId newLabel(std::string wish);
  std::string_view nameOf(LabelId label) const { return image_.labels[label].name; }
  void define(LabelId label);
  // A label for a routine or a table, whose address is used as a value.
  void defineEntry(LabelId label);
  void data(LabelId label) { append(Item::Kind::Data).label = label; }
  void data(Word number) { append(Item::Kind::Data).number = number; }

  void makeRoomFor(size_t items);
  // From then on nothing more is kept, and the image is of no use.
  bool isTooLarge() const {
    return image_.items.size() > maxGeneratedItems || image_.labels.size() > maxGeneratedLabels;
  }

  // For the debugger: where in the source the next instructions come from.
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

 private:
  void instruction(Op op, LabelId label = {}, Word number = 0);
  Item& append(Item::Kind kind);

  Image& image_;
  FrameMap& stack_;
  bool courseMachine_;
  LabelNames labelNames_;
  std::vector<bool> jumpedTo_;  // for each label
  Site site_;                   // of the next instruction
  Span stepSpan_;
  Content parked_;
  Item discarded_;
  bool reachable_ = true;
};

}  // namespace fool::codegen
