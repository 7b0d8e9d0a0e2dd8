// Frames, objects and dispatch tables of code that has no frame maps, rebuilt from its origins.

#include <algorithm>

#include "sanitizer/sanitizer.h"
#include "sanitizer/scene.h"
#include "source/concat.h"

namespace fool {
namespace sanitizer {
namespace {

class ForeignPicture : private Scene {
 public:
  using Scene::Scene;

  StackView stack(const Window& window) const {
    StackView view;
    int32_t depth = calls().depth() - std::max(window.firstFrame, 0);
    for (int32_t count = 0; depth >= 0 && count < window.frames; ++count) {
      view.frames.push_back(frame(depth--, std::max(window.words, 0)));
    }
    view.more = depth >= 0;
    return view;
  }

  WordView word(Word address) const {
    if (address < registers().sp) return value(address);
    int32_t inner = calls().depth();
    for (int32_t outer = 0; outer < inner;) {
      const int32_t middle = outer + (inner - outer + 1) / 2;
      if (highestWord(middle) >= address) {
        outer = middle;
      } else {
        inner = middle - 1;
      }
    }
    return stackWord(inner, address);
  }

  std::optional<ObjectView> objectFrom(Word from, int32_t maxWords) const {
    auto block = handBlockFrom(from);
    while (block && block->kind == HandBlock::Kind::Table)
      block = handBlockFrom(block->address + 1);
    if (!block) return std::nullopt;

    ObjectView view{.address = block->address,
                    .start = block->start,
                    .size = block->end - block->start,
                    .type = typeOf(*block)};
    const bool hasTable = block->kind == HandBlock::Kind::Object;
    if (hasTable) view.table = machine.load(block->address);
    // Fields come first, in the order of their offsets: -1, -2 and so on.
    const Word fields = block->address - block->start;
    const Word count = hasTable ? fields : view.size;
    for (Word index = 0; index < std::min(count, maxWords); ++index) {
      const Word offset = index < fields ? -1 - index : index - fields;
      view.words.shown.push_back(value(block->address + offset));
      view.words.shown.back().name = offset < 0 ? concat("field", -offset) : concat("+", offset);
    }
    view.words.omitted = count - static_cast<Word>(view.words.shown.size());
    return view;
  }

  std::vector<TableView> tables() const {
    std::vector<TableView> views;
    const Image& image = machine.image();
    for (const CodeMap::Place& place : code().places()) {
      if (!place.isTaken || image.isInstruction(place.address)) continue;
      views.push_back({place.address, false, code().nameOf(place.address)});
      for (Word index = 0, size = code().tableSize(place.address); index < size; ++index) {
        addEntry(views.back(), image.code[place.address + index]);
      }
    }
    // Classes are declared before much else is on the heap, so there is no need to look far.
    constexpr int mostBlocks = 2000;
    auto block = handBlockFrom(0);
    for (int seen = 0; block && seen < mostBlocks;
         ++seen, block = handBlockFrom(block->address + 1)) {
      if (block->kind != HandBlock::Kind::Table) continue;
      views.push_back({block->address, true, heapClassName(block->address)});
      for (Word entry = block->address; entry < block->end; ++entry) {
        addEntry(views.back(), machine.load(entry));
      }
    }
    findOwners(views);
    return views;
  }

 private:
  static std::string heapClassName(Word table) { return concat("Class", table); }

  void addEntry(TableView& table, Word target) const {
    table.entries.push_back({code().nameOf(target), table.name, TableView::Origin::New, target});
  }

  // A table that shares a method with an earlier one has inherited it. It overrides where it
  // differs from that table.
  void findOwners(std::vector<TableView>& views) const {
    std::vector<const TableView*> firstHolder(code().places().size());
    for (TableView& table : views) {
      size_t inherited = 0;
      for (TableView::Entry& entry : table.entries) {
        const TableView*& holder =
            firstHolder[&code().placeOf(entry.code) - code().places().data()];
        if (holder == nullptr) holder = &table;
        if (holder == &table) continue;
        entry.owner = holder->name;
        entry.origin = TableView::Origin::Inherited;
        inherited = std::max(inherited, holder->entries.size());
      }
      for (size_t index = 0; index < std::min(inherited, table.entries.size()); ++index) {
        TableView::Origin& origin = table.entries[index].origin;
        if (origin == TableView::Origin::New) origin = TableView::Origin::Overridden;
      }
    }
  }

  std::string typeOf(const HandBlock& block) const {
    if (block.kind == HandBlock::Kind::Object) return heapClassName(machine.load(block.address));
    return block.kind == HandBlock::Kind::Bundled ? "object" : "block";
  }

  std::string typeOf(const Block& block) const {
    if (isArray(block.kind)) return "array";
    const TrackedWord table = at(block.address);
    return table.is(Kind::Label) ? code().nameOf(table.value) : "object";
  }

  WordView value(Word address) const {
    const TrackedWord word = at(address);
    WordView view{.address = address, .raw = word.value, .text = concat(word.value)};
    if (word.origin.isAddress()) view.kind = ValueKind::Address;
    const auto showObject = [&view](std::string type) {
      view.kind = ValueKind::Object;
      view.text = concat(type, "@", view.raw);
      view.type = std::move(type);
    };

    if (word.is(Kind::Frame) && word.value == word.origin.base) {
      view.kind = ValueKind::Frame;
      if (const ShadowFrame* frame = calls().findFrame(word.origin.serial)) {
        view.text = concat(callName(frame->depth), "@", word.value);
      }
    } else if (word.is(Kind::Label) || word.is(Kind::Return)) {
      const bool isCode = word.is(Kind::Return) || machine.image().isInstruction(word.value);
      if (isCode || word.value == word.origin.base) {
        view.kind = isCode ? ValueKind::Code : ValueKind::Table;
      }
      view.text = code().nameOf(word.value);
    } else if (word.is(Kind::Object) && word.value == word.origin.base && isAlive(word.origin)) {
      showObject(typeOf(machine.heap().blockAt(word.value)));
    } else if (const auto block = word.is(Kind::Heap) ? handBlockAt(word.value) : std::nullopt) {
      if (block->kind == HandBlock::Kind::Table) {
        view.kind = ValueKind::Table;
        view.text = heapClassName(word.value);
      } else {
        showObject(typeOf(*block));
      }
    }
    return view;
  }

  // The word where a call's part of the stack begins. Without a frame, that is its own first push.
  Word highestWord(int32_t depth) const {
    const ShadowCall& call = calls()[depth];
    if (call.controlLink != noAddress) return call.controlLink;
    return depth > 0 && code().needsFrame(call.entry) && call.sp < machine.memoryWords()
               ? call.sp
               : call.sp - 1;
  }

  Word framePointer(int32_t depth) const {
    const ShadowFrame* frame = calls().frameOf(depth);
    return frame != nullptr ? frame->fp : calls()[depth].sp;
  }

  Role roleOf(int32_t depth, const TrackedWord& word, ValueKind kind) const {
    const ShadowCall& call = calls()[depth];
    const Word address = word.address;
    if (address == call.savedRa && word.is(Kind::Return)) return Role::ReturnAddress;
    if (call.restoredFp) return Role::Temporary;
    if (address == highestWord(depth) && address >= call.sp && word.is(Kind::Frame)) {
      return Role::ControlLink;
    }
    if (address == call.sp && call.hasAccessLink) return Role::AccessLink;
    if (address >= call.sp) return Role::Argument;

    // The words that the code reaches by an offset are variables, and so are all before them.
    const Word offset = code().functionOf(call.entry).lowestOffset;
    const bool isVariable =
        address >= call.lowestVariable || address - framePointer(depth) >= offset;
    if (kind == ValueKind::Table && (isVariable || !word.origin.loaded) && word.is(Kind::Heap)) {
      return Role::Class;
    }
    if (!isVariable) return Role::Temporary;
    // The course's programs start with `push 0`, where a function would have its return address.
    const bool isFirstPush =
        word.origin.madeAt == 0 && word.origin.writtenAt == 0 && word.origin.unread;
    if (isFirstPush && word.is(Kind::Number) && word.value == 0) return Role::ReturnAddress;
    return kind == ValueKind::Code ? Role::Function : Role::Local;
  }

  WordView stackWord(int32_t depth, Word address) const {
    WordView view = value(address);
    view.role = roleOf(depth, at(address), view.kind);
    const bool isNamed = view.role == Role::Argument || view.role == Role::Local ||
                         view.role == Role::Function || view.role == Role::Class;
    const Word offset = address - framePointer(depth);
    if (isNamed) view.name = concat(offset < 0 ? "fp" : "fp+", offset);
    return view;
  }

  FrameView frame(int32_t depth, int32_t maxWords) const {
    FrameView view{callName(depth), framePointer(depth), spanAt(positionOf(depth))};
    const Word highest = highestWord(depth);
    const Word lowest =
        std::max(registers().sp, depth < calls().depth() ? highestWord(depth + 1) + 1 : 0);
    const Word count = std::max(highest - lowest + 1, 0);
    view.words.omitted = std::max(count - maxWords, 0);
    for (Word index = 0; index < count - view.words.omitted; ++index) {
      const Word skipped = index < maxWords - maxWords / 2 ? 0 : view.words.omitted;
      view.words.shown.push_back(stackWord(depth, highest - index - skipped));
    }
    return view;
  }
};

}  // namespace
}  // namespace sanitizer

StackView Sanitizer::stack(const Machine& machine, const Window& window) const {
  return sanitizer::ForeignPicture(machine, tracker_).stack(window);
}

WordView Sanitizer::word(const Machine& machine, Word address) const {
  return sanitizer::ForeignPicture(machine, tracker_).word(address);
}

std::optional<ObjectView> Sanitizer::objectFrom(const Machine& machine, Word from,
                                                int32_t maxWords) const {
  return sanitizer::ForeignPicture(machine, tracker_).objectFrom(from, maxWords);
}

std::vector<TableView> Sanitizer::tables(const Machine& machine) const {
  return sanitizer::ForeignPicture(machine, tracker_).tables();
}

}  // namespace fool
