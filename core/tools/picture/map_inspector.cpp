// The picture of our own code: the frame maps label the stack, and the shapes label the heap.

#include <algorithm>

#include "compiler/source/concat.h"
#include "machine/frames.h"
#include "tools/picture/call_sites.h"
#include "tools/picture/inspector.h"

namespace fool {
namespace {

// A word in a frame further away than this goes without a name.
constexpr int framesSearched = 1000;

class MapInspector final : public Inspector {
 public:
  explicit MapInspector(const Recording& recording)
      : Inspector(recording), image_(machine().image()), debug_(*image_.debug) {
    for (const ShapeId id : debug_.shapes.keys()) {
      const auto table = static_cast<size_t>(tableOf(id));
      if (table >= shapeAt_.size()) shapeAt_.resize(table + 1);
      const bool isShared = id.index > 0 && tableOf({id.index - 1}) == tableOf(id);
      shapeAt_[table] = isShared ? ShapeId{} : id;
    }
  }

  StackView stack(const Window& window) const override {
    StackView view;
    std::optional<Frame> frame = innermostFrame(machine());
    for (int32_t i = 0; frame && i < window.firstFrame; ++i) frame = callerOf(machine(), *frame);
    for (int32_t i = 0; frame && i < window.frames; ++i) {
      view.frames.push_back(frameView(*frame, window.words));
      frame = callerOf(machine(), *frame);
    }
    view.more = frame.has_value();
    return view;
  }

  WordView word(Word address) const override {
    if (address < machine().registers().sp) {
      const bool inTable = tablesAreOnHeap() && address < machine().registers().hp;
      return value(address, inTable ? WordKind::Code : WordKind::Int, {});
    }
    std::optional<Frame> frame = innermostFrame(machine());
    for (int i = 0; frame && i < framesSearched; ++i, frame = callerOf(machine(), *frame)) {
      if (address >= frame->top + frame->height) continue;
      SlotId slot = frame->map;
      for (Word above = frame->top; above < address; ++above) slot = debug_.slots[slot].older;
      return stackWord(*frame, debug_.slots[slot]);
    }
    return value(address, WordKind::Int, {});
  }

  std::vector<TableView> tables(const Window& window,
                                const std::vector<ObjectView>& objects) const override {
    std::vector<TableView> views;
    for (const ShapeId id : debug_.shapes.keys()) {
      const Word table = tableOf(id);
      const auto isInstance = [&](const ObjectView& object) {
        return object.table == table && object.type == debug_.shapes[id].name;
      };
      if (id.index >= window.objects && std::none_of(objects.begin(), objects.end(), isInstance)) {
        continue;
      }
      TableView view = tableView(id, window.words);
      const Word end = view.address + (debug_.shapes[id].methods.empty() ? 0 : 1);
      if (!view.onHeap || end <= laidEnd()) views.push_back(std::move(view));
    }
    return views;
  }

  // One that is half built has its last fields, and no dispatch pointer yet.
  std::optional<ObjectView> laidObjectFrom(Word from, int32_t maxWords) const override {
    const Word end = laidEnd();
    const auto laid = recording().laidObjects().from(from);
    if (!laid || laid->start >= end) return std::nullopt;
    const Shape& shape = debug_.shapes[laid->shape];
    ObjectView object{laid->address, laid->start, std::min(laid->address + 1, end) - laid->start};
    object.type = shape.name;
    if (laid->address < end) object.table = shape.heapTable;
    for (Word address = std::min(laid->address, end) - 1; address >= laid->start; --address) {
      if (static_cast<int32_t>(object.words.shown.size()) == maxWords) {
        object.words.omitted = address - laid->start + 1;
        break;
      }
      object.words.shown.push_back(field(address, shape.fields[laid->address - 1 - address]));
    }
    return object;
  }

 private:
  bool tablesAreOnHeap() const { return debug_.heapStyle == HeapStyle::CourseLayout; }
  // Each word is laid by `lhp; sw`, and `hp` follows a few instructions later.
  Word laidEnd() const {
    constexpr int32_t longestLag = 5;
    const Registers& registers = machine().registers();
    if (!tablesAreOnHeap() || registers.ip == image_.size()) return registers.hp;
    const int32_t next = image_.itemAt[registers.ip];
    for (int32_t item = next - 1; item >= std::max(next - longestLag, 0); --item) {
      if (image_.items[item].op == Op::Shp) break;
      if (image_.items[item].op == Op::Sw) return registers.hp + 1;
    }
    return registers.hp;
  }
  std::string_view text(TextId id) const {
    return id ? std::string_view(debug_.texts[id]) : std::string_view();
  }
  Word entryOf(RoutineId id) const {
    const LabelId entry = debug_.routines[id].entry;
    return entry ? image_.labels[entry].address : 0;
  }
  Word tableOf(ShapeId id) const {
    const Shape& shape = debug_.shapes[id];
    return shape.table ? image_.labels[shape.table].address : shape.heapTable;
  }
  const Shape* shapeOf(Word table) const {
    const bool known = static_cast<size_t>(table) < shapeAt_.size() && shapeAt_[table];
    return known ? &debug_.shapes[shapeAt_[table]] : nullptr;
  }

  std::string classOf(Word table) const override {
    const Shape* const shape = shapeOf(table);
    return shape != nullptr ? shape->name : "object";
  }

  WordView member(const ObjectView& object, Word index) const override {
    const Word address = object.address + 1 + index;
    if (!object.isArray) return field(address, shapeOf(*object.table)->fields[index]);
    const bool ofReferences = holdsReferences(machine().heap().kindAt(object.address));
    std::string_view type = object.type;
    type = type.substr(0, type.ends_with("[]") ? type.size() - 2 : 0);
    const WordKind plain = type == "boolean" ? WordKind::Bool : WordKind::Int;
    return value(address, ofReferences ? WordKind::Reference : plain, type);
  }

  WordView field(Word address, const Shape::Field& field) const {
    WordView word = value(address, field.kind, text(field.type));
    word.name = text(field.name);
    return word;
  }

  FrameView frameView(const Frame& frame, int32_t maxWords) const {
    const Routine& routine = debug_.routines[frame.routine];
    FrameView view{routine.name, frame.top + frame.height - routine.passedWords,
                   image_.siteAt(frame.ip).span};
    view.words.omitted = std::max(frame.height - maxWords, 0);
    const int32_t oldestShown = maxWords / 2;
    for (SlotId id = frame.map; id; id = debug_.slots[id].older) {
      const Slot& slot = debug_.slots[id];
      if (slot.height <= oldestShown || slot.height > oldestShown + view.words.omitted) {
        WordView& word = view.words.shown.emplace_back(stackWord(frame, slot));
        if (word.pending && slot.role == Role::ControlLink) {
          word.call = callBegunBy(image_, frame.ip, slot.height);
        } else if (slot.role == Role::Temporary && slot.type) {
          word.call = callThatReturned(image_, frame.ip, slot.height);
        }
      }
    }
    std::reverse(view.words.shown.begin(), view.words.shown.end());
    return view;
  }

  WordView stackWord(const Frame& frame, const Slot& slot) const {
    WordView word = value(frame.top + frame.height - slot.height, slot.kind, text(slot.type));
    word.role = slot.role;
    word.name = text(slot.name);
    const bool isPassed = slot.role == Role::ControlLink || slot.role == Role::Argument ||
                          slot.role == Role::AccessLink;
    word.pending = isPassed && slot.height > debug_.routines[frame.routine].passedWords;
    if (slot.kind == WordKind::Table) word.text = tableText(word);
    return word;
  }

  WordView value(Word address, WordKind kind, std::string_view type) const {
    WordView word{address, machine().load(address)};
    word.type = type;
    word.text = concat(word.raw);
    switch (kind) {
      case WordKind::Int: break;
      case WordKind::Bool:
        word.kind = ValueKind::Bool;
        word.text = word.raw != 0 ? "true" : "false";
        break;
      case WordKind::Reference:
        word.kind = word.raw == nullWord ? ValueKind::Null : ValueKind::Object;
        word.text = word.raw == nullWord ? "null" : concat(typeOfTarget(word), "@", word.raw);
        break;
      case WordKind::Frame: word.kind = ValueKind::Frame; break;
      case WordKind::Code:
        word.kind = ValueKind::Code;
        word.text = codeText(word.raw);
        break;
      case WordKind::Table: word.kind = ValueKind::Table; break;
      case WordKind::Address: word.kind = ValueKind::Address; break;
    }
    return word;
  }

  // The object's own class, which may be a subclass of the word's type.
  std::string typeOfTarget(const WordView& reference) const {
    if (const auto laid = recording().laidObjects().from(reference.raw)) {
      return debug_.shapes[laid->shape].name;
    }
    const BlockKind kind = machine().heap().kindAt(reference.raw);
    if (!isArray(kind)) {
      return classOf(machine().load(reference.raw));
    }
    return reference.type.ends_with("[]") ? reference.type : std::string(typeOfArray(kind));
  }

  std::string codeText(Word address) const {
    if (!image_.isJumpTarget(address)) return concat(address);
    const RoutineId routine = image_.siteAt(address).routine;
    const Word offset = address - entryOf(routine);
    const std::string& name = debug_.routines[routine].name;
    return offset == 0 ? name : concat(name, "+", offset);
  }

  std::string tableText(const WordView& word) const {
    if (word.role == Role::Class) return concat(word.name, " table");
    const Shape* const shape = shapeOf(word.raw);
    return shape != nullptr ? concat(shape->name, " table") : concat("table@", word.raw);
  }

  // On the heap, only the entries that have been laid.
  TableView tableView(ShapeId id, int32_t maxEntries) const {
    const Shape& shape = debug_.shapes[id];
    TableView view{tableOf(id), tablesAreOnHeap(), shape.name};
    if (view.onHeap) maxEntries = std::min(maxEntries, laidEnd() - view.address);
    for (const Shape::Method& method : shape.methods) {
      if (static_cast<int32_t>(view.entries.size()) >= maxEntries) break;
      using Origin = TableView::Origin;
      const Origin own = method.overrides ? Origin::Overridden : Origin::New;
      view.entries.push_back({std::string(text(method.name)), debug_.shapes[method.owner].name,
                              method.owner == id ? own : Origin::Inherited,
                              entryOf(method.routine)});
    }
    return view;
  }

  const Image& image_;
  const DebugInfo& debug_;
  // By the address of a dispatch table. On the heap an empty table shares its address with the
  // next, and then the address names no class.
  std::vector<ShapeId> shapeAt_;
};

}  // namespace

std::unique_ptr<Inspector> mapInspector(const Recording& recording) {
  if (!recording.machine().image().hasFrameMaps()) return cellInspector(recording);
  return std::make_unique<MapInspector>(recording);
}

}  // namespace fool
