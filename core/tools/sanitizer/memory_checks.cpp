// Loads and stores. An address must stay within whatever its base belongs to.

#include "compiler/source/concat.h"
#include "tools/sanitizer/checks.h"

namespace fool::sanitizer {

Finding Checks::checkAccess() const {
  const TrackedWord pointer = onStack(0);
  Finding found;
  switch (pointer.origin.kind()) {
    // Compilers write out the addresses of global variables, so a number may be an address.
    case Kind::Number:
      if (!isNullAccess(pointer)) {
        found = checkMachineSize(pointer);
        break;
      }
      // A source program that does this is told so by the machine, in its own terms.
      if (machine.image().debug) return std::nullopt;
      return blame(pointer, Code::NullDereference, concat(who(), verb(), "through null"),
                   "if the source program does not use null here, an offset is wrong or a word is "
                   "out of place");
    case Kind::Frame: found = checkFrameAccess(pointer); break;
    case Kind::Heap: found = checkHeapAccess(pointer); break;
    case Kind::Object: return checkObjectAccess(pointer);
    default:
      return blame(pointer, Code::NotAnAddress,
                   concat(mnemonic(), " needs the address of a word of memory, but finds ",
                          describe(pointer)),
                   "look for a missing `lfp` or `lhp`, an extra `lw`, or a wrong offset; a "
                   "table in the code is read with `lc`");
  }
  if (found) return found;
  if (!isBelow(pointer.value, machine.memoryWords())) {
    return blame(
        pointer, Code::NotAnAddress,
        concat(mnemonic(), " needs an address, but finds ", describe(pointer),
               ", which is outside memory"),
        concat("look for a missing `lfp`, an extra `lw`, or a wrong offset; this machine has ",
               counted(machine.memoryWords(), "word")));
  }
  return step_.op == Op::Lw ? checkRead(pointer) : checkStore(pointer);
}

// Null plus an offset may well be the address of some other object's word.
bool Checks::isNullAccess(const TrackedWord& pointer) const {
  const bool isVariable = pointer.value >= registers().hp && pointer.value < machine.memoryWords();
  return pointer.value == machine.image().null() ||
         (pointer.origin.is(Origin::NullBased) && !isVariable);
}

Finding Checks::checkMachineSize(const TrackedWord& pointer) const {
  const std::optional<Word> size = step_.op == Op::Lw ? intendedMemory() : std::nullopt;
  if (!size) return std::nullopt;
  const bool isSmaller = *size < machine.memoryWords();
  return blame(pointer, isSmaller ? Code::UnwrittenRead : Code::NotAnAddress,
               concat(who(), " reads address ", pointer.value,
                      isSmaller ? ", which nothing has written" : ", which is outside memory",
                      ": the code seems to be built for a ", isSmaller ? "smaller" : "larger",
                      " machine, of ", *size, " words"),
               concat("run it with `--memory ", *size, "`, or start it with `/* fool: memory=",
                      *size, " */`; this machine has ", counted(machine.memoryWords(), "word")));
}

Finding Checks::checkFrameAccess(const TrackedWord& pointer) const {
  const Origin& origin = pointer.origin;
  if (origin.serial() == 0) return std::nullopt;
  const ShadowFrame* frame = calls().findFrame(origin.serial());
  if (frame == nullptr) {
    return blame(
        pointer, Code::OutsideFrame, concat(who(), verb(), "the frame of a call that has returned"),
        "a frame's address is valid only while its function runs: the access link may be wrong");
  }

  const ShadowCall& owner = calls()[frame->depth];
  const bool hasCallee =
      frame->depth < calls().depth() && calls().frameOf(frame->depth + 1) != nullptr;
  const Word lowest = hasCallee ? calls()[frame->depth + 1].sp : stackTop();
  const Word highest = owner.linkIsCertain ? owner.controlLink : machine.memoryWords() - 1;
  const Word address = pointer.value;
  if (address >= lowest && address <= highest) return std::nullopt;

  const Origin word = tracker.originAt(address);
  if (step_.op == Op::Lw && word.kind() == Kind::Popped &&
      code().holds(word.writtenAt(), Op::Pop) &&
      &code().functionOf(word.writtenAt()) == &code().functionOf(owner.entry)) {
    return checkRead(pointer);
  }
  const bool isOwn = frame->depth == calls().depth();
  const std::string access =
      concat(who(), verb(), "offset ", wrappingSub(address, frame->fp), " of ",
             isOwn ? "its frame" : concat("the frame of ", who(frame->depth)));
  if (address < lowest) {
    return blame(
        pointer, Code::OutsideFrame,
        concat(access, ", which reaches down only to offset ", lowest - frame->fp),
        isOwn ? "no variable lies there: the offsets of locals must start again at -2 in each "
                "function, and each declaration must push one word for each offset that it takes"
              : "the variable's offset is wrong, or the code follows the wrong number of access "
                "links");
  }
  return blame(
      pointer, Code::OutsideFrame,
      concat(access, ", which reaches up only to offset ", highest - frame->fp),
      frame->depth == 0
          ? "the top level has neither arguments nor an access link: a function may lack its "
            "`cfp`, or the code follows one access link too many"
          : "the parameter's offset is wrong, or the caller passed too few words");
}

Finding Checks::checkHeapAccess(const TrackedWord& pointer) const {
  const Word address = pointer.value;
  const Word base = pointer.origin.base();
  const auto block = address != base ? manualBlockAt(base) : std::nullopt;
  const bool isOutside = block && (address < block->start || address >= block->limit);
  const bool isTable = isOutside && startsHeapTable(base);
  if (isTable || (isOutside && isManualObject(base))) {
    const std::string access = concat(who(), verb(), "offset ", wrappingSub(address, base));
    if (isTable && address > base) {
      return blame(
          pointer, Code::OutsideObject,
          concat(access, " of a dispatch table with ", counted(block->end - base, "method")),
          "the method's offset is wrong, or the table lacks the inherited methods");
    }
    return blame(pointer, Code::OutsideObject,
                 concat(access, " of an object with ", counted(base - block->start, "field")),
                 "fields lie at offsets -1, -2 and so on, and `new` must store them all, the "
                 "inherited ones too");
  }
  if (address >= stackTop() && address < machine.memoryWords()) {
    return blame(
        pointer, Code::StackMeetsHeap,
        concat(who(), verb(), "the heap address ", address, ", which the stack has reached"),
        "reserve heap words with `shp` before using them, so that the machine can keep the two "
        "apart");
  }
  return std::nullopt;
}

Finding Checks::checkObjectAccess(const TrackedWord& pointer) const {
  if (auto found = checkReference(pointer)) return found;
  const Block block = machine.heap().blockAt(pointer.origin.base());
  const bool isArray = fool::isArray(block.kind);
  const Word offset = wrappingSub(pointer.value, block.address);
  if (!isBelow(offset, block.size)) {
    return blame(
        pointer, Code::OutsideObject,
        concat(who(), verb(), "offset ", offset,
               isArray ? " of an array with " : " of an object with ",
               counted(block.size - 1, isArray ? "element" : "field")),
        "they lie at offsets 1, 2 and so on; an object must also have the fields that it inherits");
  }
  return step_.op == Op::Sw ? checkStore(pointer) : std::nullopt;
}

Finding Checks::checkRead(const TrackedWord& pointer) const {
  const Word address = pointer.value;
  const Origin word = tracker.originAt(address);
  const bool isOperand = address == pointer.address;
  if ((word.hasValue() && !isOperand) || address < machine.heap().end()) return std::nullopt;
  if (isOperand || (address >= tracker.deepest() && address >= registers().hp)) {
    Problem problem = blame(
        pointer, Code::PoppedRead,
        concat(who(), " reads the word at address ", address, ", which is no longer on the stack"),
        "the variable was popped too early or never pushed, or its address is wrong");
    if (word.kind() == Kind::Popped) addNote(problem, word.writtenAt(), "this popped it");
    return problem;
  }
  return blame(pointer, Code::UnwrittenRead,
               concat(who(), " reads the word at address ", address, ", which nothing has written"),
               pointer.is(Kind::Heap)
                   ? "a field or a table entry was not stored, or its offset is wrong"
                   : "a number is used as an address: look for a missing `lfp`, an extra `lw`, "
                     "or a wrong offset");
}

// The word at `hp` has been stored, and is waiting for `hp` to move past it.
bool Checks::isUnclaimedStore() const {
  const Origin word = tracker.originAt(registers().hp);
  return word.hasValue() && word.is(Origin::Unread) && registers().hp < registers().sp &&
         !tracker.hasReusedHeap();
}

// The machine keeps the stack out of the words below `hp`, but not out of the one at it.
Finding Checks::checkRoomToPush() const {
  const OpInfo& info = infoOf(step_.op);
  const Word hp = registers().hp;
  if (info.pushes <= info.pops || registers().sp - 1 != hp || !isUnclaimedStore()) {
    return std::nullopt;
  }

  return blame(at(hp), Code::OutOfMemory,
               concat("out of memory: the heap grew to ", counted(hp + 1, "word"),
                      " and the stack to ", machine.memoryWords() - hp - 1,
                      ", so this would overwrite the word just stored at `hp`"),
               "make fewer objects, or give the machine more memory");
}

Finding Checks::checkStore(const TrackedWord& pointer) const {
  const TrackedWord old = at(pointer.value);
  const TrackedWord value = onStack(1);
  if (old.origin.isLink()) {
    return blame(old, Code::LinkOverwritten,
                 concat(who(), " stores ", describe(value), " over ", describe(old), " of a frame"),
                 "the variable's offset is wrong: parameters start at 1, and locals at -2");
  }
  // Some compilers borrow the word at `hp` for a moment, but they read it back.
  if (pointer.is(Kind::Heap) && old.address == registers().hp && isUnclaimedStore()) {
    return blame(old, Code::StoredTwice,
                 concat("the heap word at address ", old.address,
                        " is stored twice, because `hp` was not advanced"),
                 "after each store at `hp`, advance it with `lhp`, `push 1`, `add` and `shp`");
  }

  // A subclass's table may be a copy of its parent's, with labels stored over the overridden ones.
  if (old.address >= registers().hp) return std::nullopt;
  const bool isEntry = !value.is(Kind::Label) && isInHeapTable(old.address);
  const bool isHeader = machine.heap().isLive(old.address) ||
                        (isManualObject(old.address) && !startsHeapTable(value.value));
  if (!isEntry && !isHeader) return std::nullopt;
  return blame(
      old, Code::TableOverwritten,
      concat(who(), " stores ", describe(value), " over ",
             isEntry ? "an entry of a dispatch table"
                     : "the word that gives an object's dispatch table or an array's length"),
      "the field's offset is wrong: offset 0 is not a field");
}

Finding Checks::checkReference(const TrackedWord& reference) const {
  if (reference.is(Kind::Object)) {
    if (isAlive(reference.origin)) return std::nullopt;
    Problem problem =
        finding(Code::UseAfterFree,
                concat(who(), " uses the object at address ", reference.origin.base(),
                       ", which has been freed"),
                "each copy of a counted reference needs a `retain`, and then just one `release`");
    addNote(problem, reference.origin.writtenAt(), "this wrote the reference");
    addNote(problem, reference.origin.madeAt(), "the object was made here");
    return problem;
  }
  // An array may also be laid out by hand.
  const bool isElement = step_.op == Op::Aload || step_.op == Op::Astore;
  const bool mayBeOne =
      machine.heap().isLive(reference.value) || reference.value == machine.image().null();
  if (reference.is(Kind::Number) ? mayBeOne || isElement : isElement && reference.is(Kind::Heap)) {
    return std::nullopt;
  }
  return blame(
      reference, Code::NotAnAddress,
      concat(mnemonic(), isElement ? " needs an array" : " needs an object", ", but finds ",
             describe(reference)),
      "the variable's offset may be wrong, or a word is missing or left over on the stack");
}

Finding Checks::checkTableEntry() const {
  const TrackedWord entry = onStack(0);
  if (entry.is(Kind::Number) && isBelow(entry.value, machine.image().size())) return std::nullopt;
  if (!entry.is(Kind::Label)) {
    return blame(entry, Code::NotAnAddress,
                 concat(mnemonic(), " needs the address of a dispatch table's entry, but finds ",
                        describe(entry)),
                 "load the table's address from the object with `lw`, and add the method's offset");
  }
  // Only a table that came out of an object is certain to be a dispatch table.
  const Word table = entry.origin.base();
  const Word offset = wrappingSub(entry.value, table);
  if (!entry.origin.is(Origin::Loaded) || entry.origin.serial() == 0) return std::nullopt;
  const bool staysInside =
      offset >= 0 && code().holdsData(entry.value) && code().placeOf(entry.value).address == table;
  if (staysInside) return std::nullopt;
  return blame(
      entry, Code::OutsideObject,
      concat(who(), " reads offset ", offset, " of the dispatch table `", code().nameOf(table),
             "`, which has ", counted(code().tableSize(table), "method")),
      "the method's offset is wrong, or the table lacks the inherited methods");
}

// Once a program has made an object in the course's way, a table's address at `hp` completes
// another, and the program must take its address before it moves on, or straight afterwards.
Finding Checks::checkObjectIsKept() const {
  const TrackedWord table = at(registers().hp);
  const TrackedWord kept = onStack(1);
  if (!table.is(Kind::Heap) || (kept.is(Kind::Heap) && kept.value == table.address)) {
    return std::nullopt;
  }
  if (tracker.rv().kind() == Kind::Heap && registers().rv == table.address) return std::nullopt;
  if (tracker.ra().kind() == Kind::Heap && registers().ra == table.address) return std::nullopt;
  if (!startsHeapTable(table.value) || step_.b != table.address + 1) return std::nullopt;
  if (code().countsBackFromHp(registers().ip + 1)) return std::nullopt;
  const Anchor& last = tracker.anchors().back();
  if (last.taken != Anchor::Taken::AfterStore || !isManualObject(last.address)) return std::nullopt;
  return blame(table, Code::LostObject,
               concat("`hp` moves past a new object, but its address (", table.address,
                      ") is not on the stack"),
               "after storing the table's address, `new` needs one `lhp` for its result and "
               "another to advance `hp`");
}

Finding Checks::checkHeapPointer() const {
  const TrackedWord top = onStack(0);
  const Word hp = registers().hp;
  // Running out of memory one step at a time is an ordinary fault.
  if (top.is(Kind::Heap) && (top.origin.base() == hp || top.origin.base() == top.value)) {
    return checkObjectIsKept();
  }
  const bool mayBeMeant = top.is(Kind::Heap) || top.is(Kind::Number);
  if (mayBeMeant && top.value > stackTop()) {
    return blame(top, Code::StackMeetsHeap,
                 concat("`shp` moves the end of the heap to ", top.value,
                        ", past the top of the stack at ", stackTop()),
                 "advance `hp` with `lhp`, `push 1`, `add` and `shp`");
  }
  if (mayBeMeant && (top.value >= hp || code().isPushedNumber(top.origin.madeAt()))) {
    return std::nullopt;
  }
  return blame(top, Code::WrongHeapPointer,
               concat("`shp` sets `hp` to ", describe(top), ", though the heap ends at ", hp),
               "advance `hp` with `lhp`, `push 1`, `add` and `shp`");
}

}  // namespace fool::sanitizer
