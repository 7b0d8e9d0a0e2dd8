#include "compiler/codegen/frame_map.h"

namespace fool::codegen {

void FrameMap::push(const Content& content) {
  SlotId& slot = recentSlotFor(content);
  if (!slot || slots_[slot].older != top_ || contentOf(slot) != content) {
    slot = slots_.add({top_, height() + 1, content.role, content.kind, content.name, content.type});
    owned_.add(content.owned ? 1 : 0);
  }
  top_ = slot;
}

// Earlier instructions may share the old slot, so it is replaced and not changed.
void FrameMap::replaceTop(const Content& content) {
  pop(1);
  push(content);
}

// The same few maps come up again and again, so a small cache saves most of the slots. Two returns
// share an epilogue only if they have the same slot, so a change here can change the generated
// code.
SlotId& FrameMap::recentSlotFor(const Content& content) {
  uint32_t hash = 0;
  for (const int32_t part :
       {top_.index, content.name.index, content.type.index, static_cast<int32_t>(content.role),
        static_cast<int32_t>(content.kind)}) {
    hash = hash * 31 + static_cast<uint32_t>(part);
  }
  return recent_[hash % recent_.size()];
}

}  // namespace fool::codegen
