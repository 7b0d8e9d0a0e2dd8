// The loop that runs operations, and the words that operations.def is written in.

#include "fast/executor.h"

#include "svm/counting.h"

// The executor's members must live in the processor's registers, so none of its functions may be
// a real call.
#if defined(__GNUC__)
#define FOOL_INLINE [[gnu::always_inline]]
#else
#define FOOL_INLINE
#endif

namespace fool {
namespace {

struct Executor {
  Burst& burst;
  const Operation* op;
  Word sp = burst.sp;
  int32_t fuel = burst.fuel;

  Word* const words = burst.memory.words();
  Word* base = words + sp;
  const Word lowEnd = burst.memory.lowEnd();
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
  FOOL_INLINE Word a() const { return valueOf(op->a); }
  FOOL_INLINE Word b() const { return valueOf(op->b); }
  FOOL_INLINE Word c() const { return valueOf(op->c); }
  FOOL_INLINE Word d() const { return valueOf(op->d); }

  FOOL_INLINE const Operation* next() const { return op + 1; }
  FOOL_INLINE const Operation* leave() const { return op->target; }
  FOOL_INLINE void move(const Operand& operand) const { slot(operand.to) = valueOf(operand); }
  FOOL_INLINE const Operation* give(Word result) const {
    slot(op->a.to) = result;
    return next();
  }
  FOOL_INLINE const Operation* store(Word address, Word value) const {
    words[address] = value;
    return next();
  }

  FOOL_INLINE bool isReachable(Word address, int lowestSlot) const {
    return isBelow(address, lowEnd) || (address >= sp + lowestSlot && address < size);
  }
  FOOL_INLINE bool isElement(Word array, Word index) const {
    return isBelow(array, lowEnd) && isBelow(index, lowEnd - array - 1) && index < words[array];
  }

  FOOL_INLINE const Operation* newObject(Word objectSize) const {
    if (heap.collectionIsDue(objectSize)) return leave();
    const Word object = heap.allocate(BlockKind::Collected, objectSize, hp, lowEnd);
    if (object == Heap::noRoom) return leave();
    words[object] = a();
    if (objectSize > 1) words[object + 1] = b();
    if (objectSize > 2) words[object + 2] = c();
    return give(object);
  }
  FOOL_INLINE const Operation* newCountedObject(Word vtable) const {
    const std::span<const Word> layout = *layoutOf(image, vtable);
    const Word objectSize = static_cast<Word>(layout.size()) + 1;
    const Word object = heap.allocate(BlockKind::Object, objectSize, hp, lowEnd);
    if (object == Heap::noRoom) return leave();
    initialiseObject(words + object, vtable, layout, image.null());
    return give(object);
  }
  FOOL_INLINE const Operation* newArray(BlockKind kind, Word length, Word element) const {
    if (!isBelow(length, lowEnd)) return leave();
    const Word array = heap.allocate(kind, length + 1, hp, lowEnd);
    if (array == Heap::noRoom) return leave();
    initialiseArray(words + array, length, element);
    return give(array);
  }
  FOOL_INLINE const Operation* retain(Word block) const {
    const Word count = heap.countAt(block);
    if (count == 0 || count == Heap::maxCount) return block == image.null() ? next() : leave();
    heap.addToCount(block, 1);
    return next();
  }
  FOOL_INLINE const Operation* release(Word block) const {
    const Word count = heap.countAt(block);
    if (count == 0) return block == image.null() ? next() : leave();
    heap.addToCount(block, -1);
    if (count == 1) releaseLast(block, heap, words, image, burst.releasing, nullptr);
    return next();
  }

  FOOL_INLINE const Operation* print(Word value) const {
    burst.output.push_back(value);
    ++burst.progress.printed;
    burst.progress.lastPrintStep = burst.horizon - fuel + op->steps;
    return next();
  }

  // The one check of the step limit and of both ends of the stack, for the whole of the next block.
  FOOL_INLINE const Operation* enter(const BlockEntry& block) {
    const Word newSp = sp + op->rise;
    const Word fp = a();
    if (fuel < op->steps || newSp < lowestSp || block.reach > size - newSp ||
        !block.suits(newSp, fp)) [[unlikely]] {
      return leave();
    }
    const Word ra = b();
    const Word rv = c();
    slot(op->c.to) = rv;
    fuel -= op->steps;
    sp = newSp;
    base = words + sp;
    prepareSlots(base, sp, fp, ra, rv);
    return block.first;
  }

  FOOL_INLINE const Exit& stop() const {
    burst.sp = sp;
    burst.fuel = fuel;
    return static_cast<const Exit&>(*op);
  }

#define FOOL_OPERATION(name, effect) \
  FOOL_INLINE void run##name() {     \
    op = effect;                     \
  }
#include "fast/operations.def"
};

}  // namespace

// Where labels have addresses, each operation jumps straight to the next one's code. The processor
// predicts these many jumps better than the one jump of a switch.
#if defined(__GNUC__) && !defined(__wasm__)

const Exit& execute(Burst& burst, const Operation* first) {
  static const void* const labels[] = {
#define FOOL_OPERATION(name, effect) &&name,
#include "fast/operations.def"
      &&Stop};
  Executor executor{burst, first};
  goto* labels[static_cast<int>(first->kind)];
#define FOOL_OPERATION(name, effect) \
  name:                              \
  executor.run##name();              \
  goto* labels[static_cast<int>(executor.op->kind)];
#include "fast/operations.def"
Stop:
  return executor.stop();
}

#else

const Exit& execute(Burst& burst, const Operation* first) {
  Executor executor{burst, first};
  while (true) {
    switch (executor.op->kind) {
#define FOOL_OPERATION(name, effect) \
  case Operation::Kind::name:        \
    executor.run##name();            \
    break;
#include "fast/operations.def"
      case Operation::Kind::Stop: return executor.stop();
    }
  }
}

#endif

}  // namespace fool
