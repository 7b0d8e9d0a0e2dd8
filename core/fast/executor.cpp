// The loop that runs operations, and the words that operations.def is written in.

#include "fast/executor.h"

#include "svm/counting.h"
#include "svm/inline.h"

namespace fool {
namespace {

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
  template <Source source>
  FOOL_INLINE Word fetch(const Operand& operand) const {
    if constexpr (source == Source::Constant) return operand.number;
    return wrappingAdd(source == Source::Slot ? slot(operand.from) : lastResult, operand.number);
  }

  FOOL_INLINE const Operation* next() const { return op + 1; }
  FOOL_INLINE const Operation* leave() const { return op->target; }
  FOOL_INLINE void move(const Operand& operand) const { slot(operand.to) = valueOf(operand); }
  FOOL_INLINE const Operation* give(Word result) {
    slot(op->a.to) = lastResult = result;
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

  FOOL_INLINE const Operation* newObject(Word objectSize, Word table, Word first, Word second) {
    if (heap.collectionIsDue(objectSize)) return leave();
    const Word object = heap.allocate(BlockKind::Collected, objectSize, hp, lowEnd);
    if (object == Heap::noRoom) return leave();
    words[object] = table;
    if (objectSize > 1) words[object + 1] = first;
    if (objectSize > 2) words[object + 2] = second;
    return give(object);
  }
  FOOL_INLINE const Operation* newCountedObject(Word vtable) {
    const std::span<const Word> layout = *layoutOf(image, vtable);
    const Word objectSize = static_cast<Word>(layout.size()) + 1;
    const Word object = heap.allocate(BlockKind::Object, objectSize, hp, lowEnd);
    if (object == Heap::noRoom) return leave();
    initialiseObject(words + object, vtable, layout, image.null());
    return give(object);
  }
  FOOL_INLINE const Operation* newArray(BlockKind kind, Word length, Word element) {
    if (!isBelow(length, lowEnd)) return leave();
    if (isCollected(kind) && heap.collectionIsDue(length + 1)) return leave();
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
  FOOL_INLINE const Operation* enter(const BlockEntry& block, Word rv, Word ra, Word fp) {
    const Word newSp = sp + op->rise;
    if (fuel < op->steps || newSp < lowestSp || block.reach > size - newSp ||
        !block.suits(newSp, fp)) [[unlikely]] {
      return leave();
    }
    slot(op->a.to) = rv;
    fuel -= op->steps;
    sp = newSp;
    base = words + sp;
    prepareSlots(base, sp, fp, ra, rv);
    return block.first;
  }

  FOOL_INLINE const Exit& stop() const {
    burst.sp = sp;
    burst.fuel = fuel;
    burst.lastResult = lastResult;
    return static_cast<const Exit&>(*op);
  }

#define FOOL_OPERATION(name, forms, effect)                        \
  template <int form>                                              \
  FOOL_INLINE void run##name() {                                   \
    [[maybe_unused]] const Word a = fetch<sourceOfA(form)>(op->a); \
    [[maybe_unused]] const Word b = fetch<sourceOfB(form)>(op->b); \
    [[maybe_unused]] const Word c = valueOf(op->c);                \
    [[maybe_unused]] const Word d = valueOf(op->d);                \
    op = effect;                                                   \
  }
#include "fast/operations.def"
};

}  // namespace

#define FOOL_FORMS_1(X, name) X(name, 0)
#define FOOL_FORMS_2(X, name) X(name, 0) X(name, 1)
#define FOOL_FORMS_6(X, name) X(name, 0) X(name, 1) X(name, 2) X(name, 3) X(name, 4) X(name, 5)

// Where labels have addresses, each operation jumps straight to the next one's code. The processor
// predicts these many jumps better than the one jump of a switch.
#if defined(__GNUC__) && !defined(__wasm__) && !defined(FOOL_INSTRUMENTED)

#define FOOL_ADDRESS(name, form) &&name##form,
#define FOOL_HANDLER(name, form)           \
  name##form : executor.run##name<form>(); \
  goto* labels[executor.op->code];

const Exit& execute(Burst& burst, const Operation* first) {
  static const void* const labels[] = {
#define FOOL_OPERATION(name, forms, effect) FOOL_FORMS_##forms(FOOL_ADDRESS, name)
#include "fast/operations.def"
      &&Stop};
  Executor executor{burst, first};
  goto* labels[first->code];
#define FOOL_OPERATION(name, forms, effect) FOOL_FORMS_##forms(FOOL_HANDLER, name)
#include "fast/operations.def"
Stop:
  return executor.stop();
}

#else

#define FOOL_HANDLER(name, form)                         \
  case static_cast<int>(Operation::Kind::name) + (form): \
    executor.run##name<form>();                          \
    break;

const Exit& execute(Burst& burst, const Operation* first) {
  Executor executor{burst, first};
  while (true) {
    switch (executor.op->code) {
#define FOOL_OPERATION(name, forms, effect) FOOL_FORMS_##forms(FOOL_HANDLER, name)
#include "fast/operations.def"
      default: return executor.stop();
    }
  }
}

#endif

}  // namespace fool
