#include "compiler/codegen/emitter.h"

#include <algorithm>

namespace fool::codegen {

void Emitter::emit(Op op, LabelId label, const Content& result) {
  instruction(op, label);
  stack_.pop(infoOf(op).pops);
  if (infoOf(op).pushes > 0) stack_.push(result);
}

void Emitter::push(Word number, const Content& content) {
  instruction(Op::Push, {}, number);
  stack_.push(content);
}

void Emitter::jump(Op op, LabelId target) {
  emit(op, target, {});
  if (reachable_) jumpedTo_[static_cast<size_t>(target.index)] = true;
  if (op == Op::B) endPath();
}

// The course's machine has no `copy`: there it is `stm`, `ltm`, `ltm`.
void Emitter::copy() {
  const Content original = stack_.top();
  const Content duplicate{original.kind, original.type};
  if (!courseMachine_) {
    instruction(Op::Copy);
    return stack_.push(duplicate);
  }
  park();
  emit(Op::Lrv, original);
  unpark();
  stack_.replaceTop(duplicate);
}

void Emitter::swap() {
  instruction(Op::Swap);
  const Content upper = stack_.top();
  stack_.pop(1);
  const Content lower = stack_.top();
  stack_.replaceTop(upper);
  stack_.push(lower);
}

void Emitter::retain() {
  Content content = stack_.top();
  if (content.owned) return;
  content.owned = true;
  emit(Op::Retain, content);
}

void Emitter::drop() {
  emit(stack_.top().owned ? Op::Release : Op::Pop);
}

void Emitter::park() {
  parked_ = stack_.top();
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
  if (isTooLarge() && !jumpedTo_.empty()) return {0};
  jumpedTo_.push_back(false);
  return image_.labels.add({labelNames_.claim(std::move(wish))});
}

void Emitter::define(LabelId label) {
  reachable_ = reachable_ || jumpedTo_[static_cast<size_t>(label.index)];
  append(Item::Kind::Definition).label = label;
}

void Emitter::defineEntry(LabelId label) {
  reachable_ = true;
  define(label);
}

void Emitter::beginRoutine(RoutineId routine) {
  site_ = {.routine = routine};
  stack_.restore({});
}

void Emitter::startStep(Span span) {
  site_.startsStep = true;
  stepSpan_ = span;
}

Emitter& Emitter::comment(TextId text) {
  site_.comment = text;
  return *this;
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

Item& Emitter::append(Item::Kind kind) {
  if (isTooLarge()) return discarded_;
  std::vector<Item>& items = image_.items;
  if (items.size() == items.capacity()) makeRoomFor(2 * items.size() + 1);
  Item& item = items.emplace_back();
  item.kind = kind;
  item.site = site_;
  item.site.frame = stack_.now();
  if (kind != Item::Kind::Instruction) item.site.startsStep = false;
  site_.comment = {};
  return item;
}

// A vector that doubles needs three times its memory for a moment. Near the limit that would be too
// much, so a large one grows straight to the limit. What stays untouched costs nothing.
void Emitter::makeRoomFor(size_t items) {
  constexpr size_t usualItemsPerLabel = 8;
  image_.items.reserve(items < maxGeneratedItems / 4 ? items : maxGeneratedItems + 1);
  labelNames_.reserve(std::min<size_t>(items / usualItemsPerLabel, maxGeneratedLabels));
}

}  // namespace fool::codegen
