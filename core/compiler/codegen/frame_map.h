#pragma once

// The compiler's own picture of the stack: what each word of the running frame will hold when the
// program gets to the next instruction. Nothing here emits code. Each instruction keeps the picture
// of its moment, as the top of a linked list of slots (see machine/debug_info.h).

#include <array>
#include <cstdint>

#include "machine/debug_info.h"

namespace fool::codegen {

// What a word of the stack holds.
struct Content {
  WordKind kind = WordKind::Int;
  TextId type;
  TextId name;
  Role role = Role::Temporary;
  bool owned = false;  // it holds one count of its object, so it is released instead of popped

  bool operator==(const Content&) const = default;
};

class FrameMap {
 public:
  explicit FrameMap(Table<SlotId, Slot>& slots) : slots_(slots) {}

  void push(const Content& content);
  void pop(int32_t words) {
    for (; words > 0; --words) top_ = slots_[top_].older;
  }
  void replaceTop(const Content& content);
  Content top() const { return contentOf(top_); }
  int32_t height() const { return top_ ? slots_[top_].height : 0; }

  // The two branches of an `if` both start from the stack as it was before them.
  SlotId now() const { return top_; }
  void restore(SlotId earlier) { top_ = earlier; }

 private:
  Content contentOf(SlotId id) const {
    const Slot& slot = slots_[id];
    return {slot.kind, slot.type, slot.name, slot.role, owned_[id] != 0};
  }
  SlotId& recentSlotFor(const Content& content);

  Table<SlotId, Slot>& slots_;
  Table<SlotId, uint8_t> owned_;
  std::array<SlotId, 509> recent_;
  SlotId top_;
};

}  // namespace fool::codegen
