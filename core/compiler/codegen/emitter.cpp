#include "compiler/codegen/emitter.h"

namespace fool {

Emitter::Emitter(Image& image, bool courseMachine, size_t room)
    : image_(image),
      room_(room),
      slots_(image.debug->slots),
      courseMachine_(courseMachine),
      names_(!courseMachine) {}

void Emitter::beginRoutine(RoutineId routine) {
  site_ = {.routine = routine};
}

void Emitter::startStep(Span span) {
  site_.startsStep = true;
  stepSpan_ = span;
}

Emitter& Emitter::comment(TextId text) {
  site_.comment = text;
  return *this;
}

Item& Emitter::append(Item::Kind kind) {
  Item& item = onlyCounts() ? discarded_ : image_.items.emplace_back();
  ++itemCount_;
  item.kind = kind;
  item.site = site_;
  if (kind != Item::Kind::Instruction) item.site.startsStep = false;
  site_.comment = {};
  return item;
}

void Emitter::instruction(Op op, LabelId label, Word number) {
  if (reachable_) {
    Item& item = append(Item::Kind::Instruction);
    item.op = op;
    item.useAlias = courseMachine_ && !infoOf(op).alias.empty();
    item.label = label;
    item.number = number;
    // Stepping shows the whole statement that is about to run. A `read` keeps its own place,
    // which its fault must name.
    if (site_.startsStep && op != Op::Read) item.site.span = stepSpan_;
  }
  site_.startsStep = false;
  site_.comment = {};
  site_.lays = {};
  site_.jumpsIfFalse = false;
}

void Emitter::emit(Op op, const Content& result) {
  emit(op, LabelId{}, result);
}

void Emitter::emit(Op op, LabelId label, const Content& result) {
  instruction(op, label);
  forget(infoOf(op).pops);
  if (infoOf(op).pushes > 0) assume(result);
}

void Emitter::push(Word number, const Content& content) {
  instruction(Op::Push, {}, number);
  assume(content);
}

void Emitter::emitInPlace(Op op) {
  instruction(op);
}

void Emitter::jump(Op op, LabelId target) {
  emit(op, target, {});
  if (reachable_) jumpedTo_[static_cast<size_t>(target.index)] = true;
  if (op == Op::B) endPath();
}

void Emitter::copy() {
  const Content original = top();
  const Content duplicate{original.kind, original.type};
  if (!courseMachine_) {
    instruction(Op::Copy);
    assume(duplicate);
    return;
  }
  park();
  emit(Op::Lrv, original);
  unpark();
  describeTop(duplicate);
}

void Emitter::swap() {
  instruction(Op::Swap);
  const Content upper = take();
  const Content lower = take();
  assume(upper);
  assume(lower);
}

void Emitter::retain() {
  Content content = top();
  if (content.owned) return;
  content.owned = true;
  emit(Op::Retain, content);
}

void Emitter::drop() {
  emit(top().owned ? Op::Release : Op::Pop);
}

void Emitter::park() {
  parked_ = top();
  emit(Op::Srv);
  site_.rvIsReference = parked_.kind == WordKind::Reference;
}

void Emitter::unpark() {
  emit(Op::Lrv, parked_);
  site_.rvIsReference = false;
}

void Emitter::endPath() {
  reachable_ = false;
  site_.rvIsReference = false;
}

LabelId Emitter::newLabel(std::string wish) {
  jumpedTo_.push_back(false);
  if (onlyCounts()) return {static_cast<int32_t>(jumpedTo_.size()) - 1};
  return image_.labels.add({names_.claim(std::move(wish))});
}

std::string_view Emitter::nameOf(LabelId label) const {
  return onlyCounts() ? std::string_view() : image_.labels[label].name;
}

void Emitter::define(LabelId label) {
  reachable_ = reachable_ || jumpedTo_[static_cast<size_t>(label.index)];
  append(Item::Kind::Definition).label = label;
}

void Emitter::defineEntry(LabelId label) {
  reachable_ = true;
  define(label);
}

Content Emitter::contentOf(SlotId id) const {
  const Slot& slot = slots_[id];
  return {slot.kind, slot.type, slot.name, slot.role, owned_[static_cast<size_t>(id.index)]};
}

Content Emitter::take() {
  const Content content = top();
  forget(1);
  return content;
}

// The same few maps come up again and again, so a recent slot is used again where it fits.
void Emitter::assume(const Content& content) {
  uint32_t hash = 0;
  for (const int32_t part :
       {frame().index, content.name.index, content.type.index, static_cast<int32_t>(content.role),
        static_cast<int32_t>(content.kind)}) {
    hash = hash * 31 + static_cast<uint32_t>(part);
  }
  SlotId& recent = recentSlots_[hash % recentSlots_.size()];
  if (!recent || slots_[recent].older != frame() || contentOf(recent) != content) {
    recent =
        slots_.add({frame(), height() + 1, content.role, content.kind, content.name, content.type});
    owned_.push_back(content.owned);
  }
  restore(recent);
}

void Emitter::forget(int32_t words) {
  for (; words > 0; --words) restore(slots_[frame()].older);
}

// Earlier instructions may share the old slot, so it is replaced and not changed.
void Emitter::describeTop(const Content& content) {
  forget(1);
  assume(content);
}

}  // namespace fool
