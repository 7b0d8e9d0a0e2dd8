#include "tools/picture/foreign_picture.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"

namespace fool {

using sanitizer::CodeMap;
using sanitizer::Kind;
using sanitizer::ManualBlock;
using sanitizer::noAddress;
using sanitizer::ShadowCall;
using sanitizer::ShadowFrame;
using sanitizer::TrackedWord;

StackView ForeignPicture::stack(const Window& window) const {
  StackView view;
  int32_t depth = calls().depth() - std::max(window.firstFrame, 0);
  for (int32_t count = 0; depth >= 0 && count < window.frames; ++count) {
    view.frames.push_back(frame(depth--, std::max(window.words, 0)));
  }
  view.more = depth >= 0;
  return view;
}

WordView ForeignPicture::word(Word address) const {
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

std::optional<ObjectView> ForeignPicture::objectFrom(Word from, int32_t maxWords) const {
  auto block = manualBlockFrom(from);
  while (block && block->kind == ManualBlock::Kind::Table)
    block = manualBlockFrom(block->address + 1);
  if (!block) return std::nullopt;

  ObjectView view{.address = block->address,
                  .start = block->start,
                  .size = block->end - block->start,
                  .type = typeOf(*block)};
  const bool hasTable = block->kind == ManualBlock::Kind::Object;
  if (hasTable) view.table = machine.load(block->address);
  // Fields come first, in the order of their offsets: -1, -2 and so on.
  const Word fields = block->address - block->start;
  const Word count = hasTable ? fields : view.size;
  for (Word index = 0; index < std::min(count, maxWords); ++index) {
    const Word offset = index < fields ? -1 - index : index - fields;
    const Word address = block->address + offset;
    view.words.shown.push_back(hasTable ? field(address, index, *view.table, fields)
                                        : value(address));
    if (hasTable) continue;
    view.words.shown.back().name = offset < 0 ? concat("field", -offset) : concat("+", offset);
  }
  view.words.omitted = count - static_cast<Word>(view.words.shown.size());
  return view;
}

std::vector<TableView> ForeignPicture::tables() const {
  std::vector<TableView> views;
  const Image& image = machine.image();
  for (const CodeMap::Place& place : code().places()) {
    if (!place.isTaken || image.isInstruction(place.address)) continue;
    views.push_back({place.address, false, classOf(place.address, false)});
    for (Word index = 0, size = code().tableSize(place.address); index < size; ++index) {
      addEntry(views.back(), image.code[place.address + index]);
    }
  }
  for (const ManualBlock& block : heapTables()) {
    views.push_back({block.address, true, classOf(block.address, true)});
    for (Word entry = block.address; entry < block.end; ++entry) {
      addEntry(views.back(), machine.load(entry));
    }
  }
  findOwners(views);
  for (TableView& table : views) nameEntries(table);
  return views;
}

std::string ForeignPicture::classOf(Word table, bool isOnHeap,
                                    std::optional<Word> fieldCount) const {
  if (const auto* named = names_.classOf(table, fieldCount)) return named->name;
  return isOnHeap ? concat("Class", table) : code().nameOf(table);
}

WordView ForeignPicture::field(Word address, Word index, Word table, Word fieldCount) const {
  WordView word = value(address);
  word.name = concat("field", index + 1);
  const auto* named = names_.classOf(table, fieldCount);
  if (named != nullptr && isBelow(index, static_cast<Word>(named->fields.size()))) {
    describe(word, named->fields[index]);
  }
  return word;
}

std::string ForeignPicture::codeName(Word address) const {
  const Word entry = code().functionOf(address).address;
  const auto named = names_.routines.find(entry);
  if (named == names_.routines.end() || code().holdsData(address)) return code().nameOf(address);
  return address == entry ? named->second.name : concat(named->second.name, "+", address - entry);
}

std::string ForeignPicture::frameName(int32_t depth) const {
  return depth == 0 ? callName(0) : codeName(calls()[depth].entry);
}

// An entry is named after the method that it really leads to, so a wrong table looks wrong.
void ForeignPicture::nameEntries(TableView& table) const {
  const auto* named = names_.classOf(table.address);
  for (size_t slot = 0; slot < table.entries.size(); ++slot) {
    TableView::Entry& entry = table.entries[slot];
    const auto method = names_.routines.find(entry.code);
    if (method == names_.routines.end()) continue;
    entry.name = method->second.name.substr(method->second.name.find('.') + 1);
    entry.owner = method->second.owner;
    if (named == nullptr) continue;
    using Origin = TableView::Origin;
    const Origin own = slot < named->inheritedMethods ? Origin::Overridden : Origin::New;
    entry.origin = entry.owner == named->name ? own : Origin::Inherited;
  }
}

void ForeignPicture::addEntry(TableView& table, Word target) const {
  table.entries.push_back({code().nameOf(target), table.name, TableView::Origin::New, target});
}

// A table that shares a method with an earlier one has inherited it. It overrides where it
// differs from that table.
void ForeignPicture::findOwners(std::vector<TableView>& views) const {
  std::vector<const TableView*> firstHolder(code().places().size());
  for (TableView& table : views) {
    size_t inherited = 0;
    for (TableView::Entry& entry : table.entries) {
      const TableView*& holder = firstHolder[&code().placeOf(entry.code) - code().places().data()];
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

std::string ForeignPicture::typeOf(const ManualBlock& block) const {
  if (block.kind == ManualBlock::Kind::Object) {
    return classOf(machine.load(block.address), true, block.address - block.start);
  }
  return block.kind == ManualBlock::Kind::Bundled ? "object" : "block";
}

std::string ForeignPicture::typeOf(const Block& block) const {
  if (isArray(block.kind)) return "array";
  const TrackedWord table = at(block.address);
  return table.is(Kind::Label) ? classOf(table.value, false, block.size - 1) : "object";
}

WordView ForeignPicture::value(Word address) const {
  const TrackedWord word = at(address);
  WordView view{.address = address, .raw = word.value, .text = concat(word.value)};
  if (word.origin.isAddress()) view.kind = ValueKind::Address;
  const auto showObject = [&view](std::string type) {
    view.kind = ValueKind::Object;
    view.text = concat(type, "@", view.raw);
    view.type = std::move(type);
  };

  if (word.is(Kind::Frame) && word.value == word.origin.base()) {
    view.kind = ValueKind::Frame;
    if (const ShadowFrame* frame = calls().findFrame(word.origin.serial())) {
      view.text = concat(frameName(frame->depth), "@", word.value);
    }
  } else if (word.is(Kind::Label) || word.is(Kind::Return)) {
    const bool isCode = word.is(Kind::Return) || machine.image().isInstruction(word.value);
    if (isCode || word.value == word.origin.base()) {
      view.kind = isCode ? ValueKind::Code : ValueKind::Table;
    }
    const bool isTable = view.kind == ValueKind::Table;
    view.text = isTable ? classOf(word.value, false) : codeName(word.value);
  } else if (word.is(Kind::Object) && word.value == word.origin.base() && isAlive(word.origin)) {
    showObject(typeOf(machine.heap().blockAt(word.value)));
  } else if (const auto block = word.is(Kind::Heap) ? manualBlockAt(word.value) : std::nullopt) {
    if (block->kind == ManualBlock::Kind::Table) {
      view.kind = ValueKind::Table;
      view.text = classOf(word.value, true);
    } else {
      showObject(typeOf(*block));
    }
  }
  return view;
}

// What the word holds is still told by its origin, so a wrong word does not pass for a right one.
void ForeignPicture::describe(WordView& word, const Variable& variable) const {
  word.name = variable.name;
  word.type = variable.type;
  if (variable.kind == WordKind::Table && at(word.address).is(Kind::Heap)) {
    word.kind = ValueKind::Table;
    word.text = concat(variable.name, " table");
  } else if (word.kind == ValueKind::Int && variable.kind == WordKind::Bool &&
             isBelow(word.raw, 2)) {
    word.kind = ValueKind::Bool;
    word.text = word.raw != 0 ? "true" : "false";
  } else if (variable.kind == WordKind::Reference && word.raw == machine.image().null()) {
    word.kind = ValueKind::Null;
    word.text = "null";
  }
}

// The word where a call's part of the stack begins. Without a frame, that is its own first push.
Word ForeignPicture::highestWord(int32_t depth) const {
  const ShadowCall& call = calls()[depth];
  if (call.controlLink != noAddress) return call.controlLink;
  return depth > 0 && code().needsFrame(call.entry) && call.sp < machine.memoryWords()
             ? call.sp
             : call.sp - 1;
}

Word ForeignPicture::framePointer(int32_t depth) const {
  const ShadowFrame* frame = calls().frameOf(depth);
  return frame != nullptr ? frame->fp : calls()[depth].sp;
}

Role ForeignPicture::roleOf(int32_t depth, const TrackedWord& word, ValueKind kind) const {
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
  const bool isVariable = address >= call.lowestVariable || address - framePointer(depth) >= offset;
  if (kind == ValueKind::Table && (isVariable || !word.origin.is(sanitizer::Origin::Loaded)) &&
      word.is(Kind::Heap)) {
    return Role::Class;
  }
  if (!isVariable) return Role::Temporary;
  // The course's programs start with `push 0`, where a function would have its return address.
  const bool isFirstPush = word.origin.madeAt() == 0 && word.origin.writtenAt() == 0 &&
                           word.origin.is(sanitizer::Origin::Unread);
  if (isFirstPush && word.is(Kind::Number) && word.value == 0) return Role::ReturnAddress;
  return kind == ValueKind::Code ? Role::Function : Role::Local;
}

// False if the source says nothing of this frame, or the word is one of its links.
bool ForeignPicture::nameFromSource(int32_t depth, WordView& word) const {
  const ShadowCall& call = calls()[depth];
  const auto routine = names_.routines.find(call.entry);
  const bool isLink = word.role == Role::ControlLink || word.role == Role::ReturnAddress;
  if (routine == names_.routines.end() || call.restoredFp || (isLink && depth > 0)) return false;

  const Word position = positionOf(depth);
  const auto [first, last] =
      routine->second.variables.equal_range(word.address - framePointer(depth));
  for (auto entry = first; entry != last; ++entry) {
    const Variable& variable = entry->second;
    if (position < variable.from || position >= variable.until) continue;
    describe(word, variable);
    word.role = variable.role;
    return true;
  }
  if (isLink || word.address >= call.sp) return false;
  const Word writer = tracker.originAt(word.address).writtenAt();
  word.pending = writer != noAddress && names_.beginsCall[writer];
  word.role = word.pending ? Role::ControlLink : Role::Temporary;
  return true;
}

WordView ForeignPicture::stackWord(int32_t depth, Word address) const {
  WordView view = value(address);
  view.role = roleOf(depth, at(address), view.kind);
  if (nameFromSource(depth, view)) return view;
  const bool isNamed = view.role == Role::Argument || view.role == Role::Local ||
                       view.role == Role::Function || view.role == Role::Class;
  const Word offset = address - framePointer(depth);
  if (isNamed) view.name = concat(offset < 0 ? "fp" : "fp+", offset);
  return view;
}

FrameView ForeignPicture::frame(int32_t depth, int32_t maxWords) const {
  FrameView view{frameName(depth), framePointer(depth), spanAt(positionOf(depth))};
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

}  // namespace fool
