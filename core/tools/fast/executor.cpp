// The loop that runs operations, and the words that operations.def is written in.

#include "tools/fast/executor.h"

#include <algorithm>

#include "compiler/source/inline.h"
#include "machine/counting.h"

namespace fool {
namespace {

// Tells the compiler which way to lay out without a jump.
FOOL_INLINE inline bool usually(bool holds) {
#ifdef __GNUC__
  return __builtin_expect(holds, true);
#else
  return holds;
#endif
}

// Its members must live in the processor's registers, so none of its functions may be a real call.
struct Executor {
  Burst& burst;
  const Operation* op;
  Word sp = burst.sp;
  int32_t fuel = burst.fuel;
  Word lastResult = burst.lastResult;

  Word* const words = burst.memory.words();
  Word* base = words + sp;
  const Word lowEnd = burst.memory.lowEnd();
  const uint64_t beforeLast = std::max(lowEnd - 1, 0);
  const Word size = burst.memory.size();
  const Word lowestSp = burst.memory.highStart() - slots::lowest;
  const BlockEntry* const* const entries = burst.cache.entries();
  const Image& image = burst.cache.image();
  const Word codeSize = image.size();
  Heap& heap = burst.heap;
  Word& hp = burst.hp;

  FOOL_INLINE Word& slot(int16_t bytes) const {
    return *reinterpret_cast<Word*>(reinterpret_cast<char*>(base) + bytes);
  }
  FOOL_INLINE Word valueOf(const Operand& operand) const {
    return wrappingAdd(slot(operand.from), operand.number);
  }
  FOOL_INLINE Word& wordAt(Word address) const { return words[static_cast<uint32_t>(address)]; }

  // What an operation does ends with a move to another. True if that is the next in its trace.
  FOOL_INLINE bool next() {
    ++op;
    return true;
  }
  FOOL_INLINE bool goTo(const Operation* other) {
    op = other;
    return false;
  }
  FOOL_INLINE bool leave() { return goTo(op->target); }
  FOOL_INLINE void move(const Operand& operand) const { slot(operand.to) = valueOf(operand); }
  FOOL_INLINE bool push4() {
    Word* const row = &slot(op->d.to);
    row[3] = valueOf(op->a);
    row[2] = valueOf(op->b);
    row[1] = valueOf(op->c);
    row[0] = valueOf(op->d);
    return next();
  }
  FOOL_INLINE bool give(Word result) {
    slot(op->a.to) = lastResult = result;
    return next();
  }
  FOOL_INLINE bool store(Word& word, Word value) {
    word = value;
    return next();
  }

  FOOL_INLINE static bool isWithin(Word value, Word span) {
    return static_cast<uint32_t>(value) <= static_cast<uint32_t>(span);
  }
  FOOL_INLINE Word quotient(Word dividend) const {
    const int64_t product = dividend * int64_t{static_cast<uint32_t>(op->c.number)};
    return static_cast<Word>(product >> op->d.number) - (dividend >> 31);
  }

  FOOL_INLINE bool isReachable(Word address, int lowestSlot) const {
    return isBelow(address, lowEnd) || (address >= sp + lowestSlot && address < size);
  }
  // Without a sign, a negative array or index is far beyond the heap.
  FOOL_INLINE static uint64_t beforeElement(Word array, Word index) {
    return uint64_t{static_cast<uint32_t>(array)} + static_cast<uint32_t>(index);
  }
  FOOL_INLINE bool isElement(Word array, Word index) const {
    return usually(beforeElement(array, index) < beforeLast) && index < wordAt(array);
  }
  FOOL_INLINE Word& elementAt(Word array, Word index) const {
    return (words + beforeElement(array, index))[1];
  }

  FOOL_INLINE bool newObject(Word objectSize, Word table, Word first, Word second) {
    if (!usually(!heap.collectionIsDue(objectSize))) return leave();
    const Word object = heap.allocate(BlockKind::Collected, objectSize, hp, lowEnd);
    if (!usually(object != Heap::noRoom)) return leave();
    words[object] = table;
    if (objectSize > 1) words[object + 1] = first;
    if (objectSize > 2) words[object + 2] = second;
    return give(object);
  }
  FOOL_INLINE bool newCountedObject(Word vtable, Word fields) {
    const std::span<const Word> layout(image.code.data() + (vtable - 1 - fields), fields);
    const Word objectSize = fields + 1;
    const Word object = heap.allocate(BlockKind::Object, objectSize, hp, lowEnd);
    if (!usually(object != Heap::noRoom)) return leave();
    initialiseObject(words + object, vtable, layout, image.null());
    return give(object);
  }
  FOOL_INLINE bool newArray(BlockKind kind, Word length, Word element) {
    if (!isBelow(length, lowEnd)) return leave();
    if (isCollected(kind) && heap.collectionIsDue(length + 1)) return leave();
    const Word array = heap.allocate(kind, length + 1, hp, lowEnd);
    if (array == Heap::noRoom) return leave();
    initialiseArray(words + array, length, element);
    return give(array);
  }
  FOOL_INLINE bool retain(Word block) {
    const Word count = heap.countAt(block);
    if (!usually(count != 0 && count != Heap::maxCount))
      return block == image.null() ? next() : leave();
    heap.addToCount(block, 1);
    return next();
  }
  FOOL_INLINE bool release(Word block) {
    const Word count = heap.countAt(block);
    if (!usually(count != 0)) return block == image.null() ? next() : leave();
    heap.addToCount(block, -1);
    if (count == 1) releaseLast(block, heap, words, image, burst.releasing, nullptr);
    return next();
  }

  FOOL_INLINE bool print(Word value) {
    burst.output.push_back(value);
    ++burst.progress.printed;
    burst.progress.lastPrintStep = burst.horizon - fuel + op->steps;
    return next();
  }

  // The one check of the step limit and of both ends of the stack, for the whole of the next block.
  FOOL_INLINE bool enter(const BlockEntry& block, Word rv, Word ra, Word fp) {
    const Word newSp = sp + op->rise;
    if (!usually(fuel >= op->steps) || !usually(newSp >= lowestSp) ||
        !usually(block.reach <= size - newSp) || !usually(block.suits(newSp, fp))) {
      return leave();
    }
    slot(op->a.to) = rv;
    fuel -= op->steps;
    sp = newSp;
    base = words + sp;
    prepareSlots(base, sp, fp, ra, rv);
    return goTo(block.first);
  }
  FOOL_INLINE bool repeat(const BlockEntry& block, Word rv, Word ra) {
    if (!usually(fuel >= op->steps)) return leave();
    slot(op->a.to) = base[slots::rv] = rv;
    base[slots::ra] = ra;
    fuel -= op->steps;
    return goTo(block.first);
  }

  FOOL_INLINE const Exit& stop() const {
    burst.sp = sp;
    burst.fuel = fuel;
    burst.lastResult = lastResult;
    return static_cast<const Exit&>(*op);
  }

#define FOOL_OPERATION(name, forms, effect)                                   \
  FOOL_INLINE bool run##name(Form form) {                                     \
    const Word bareA = form == Form::LastIsA ? lastResult : slot(op->a.from); \
    const Word bareB = form == Form::LastIsB ? lastResult : slot(op->b.from); \
    [[maybe_unused]] const Word a = wrappingAdd(bareA, op->a.number);         \
    [[maybe_unused]] const Word b = wrappingAdd(bareB, op->b.number);         \
    [[maybe_unused]] const Word c = valueOf(op->c);                           \
    [[maybe_unused]] const Word d = valueOf(op->d);                           \
    return effect;                                                            \
  }
#include "tools/fast/operations.def"
};

}  // namespace

// Where labels have addresses, each operation jumps straight to the next one's code. The processor
// predicts these many jumps better than the one jump of a switch.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are labels and statements
#if defined(__GNUC__) && !defined(__wasm__) && !defined(FOOL_INSTRUMENTED)

const Exit& execute(Burst& burst, const Operation* first) {
  static const void* const labels[] = {
#define FOOL_HANDLER(label, number, work) &&label,
#include "tools/fast/handlers.def"
      &&Stop};
  Executor executor{burst, first};
  goto* labels[first->handler];
#define FOOL_HANDLER(label, number, work) \
  label:                                  \
  work;                                   \
  goto* labels[executor.op->handler];
#include "tools/fast/handlers.def"
Stop:
  return executor.stop();
}

#else

const Exit& execute(Burst& burst, const Operation* first) {
  Executor executor{burst, first};
  while (true) {
    switch (executor.op->handler) {
#define FOOL_HANDLER(label, number, work) \
  case number:                            \
    work;                                 \
    break;
#include "tools/fast/handlers.def"
      default: return executor.stop();
    }
  }
}

#endif
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace fool
