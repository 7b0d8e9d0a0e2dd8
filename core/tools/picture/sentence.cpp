#include "tools/picture/sentence.h"

#include <algorithm>
#include <optional>

#include "compiler/source/concat.h"

namespace fool {
namespace {

// "argument n", "the access link"; empty for a nameless temporary.
std::string nameInFrame(Role role, const std::string& name) {
  const auto named = [&](const char* noun, const char* nameless) {
    return name.empty() ? std::string(nameless) : concat(noun, " ", name);
  };
  switch (role) {
    case Role::ControlLink: return "the control link";
    case Role::AccessLink: return name == "this" ? name : "the access link";
    case Role::ReturnAddress: return "the return address";
    case Role::Argument: return named("argument", "an argument");
    case Role::Local: return named("local", "a local");
    case Role::Function: return named("function", "a function");
    case Role::Class: return named("class", "a class");
    case Role::Temporary: break;
  }
  return name.empty() ? name : concat("the ", name);
}

// "argument n (5)", or only "5".
std::string withValue(const std::string& name, const std::string& value) {
  return name.empty() ? value : concat(name, " (", value, ")");
}

class Narrator {
 public:
  explicit Narrator(const Inspector& inspector)
      : inspector_(inspector),
        machine_(inspector.machine()),
        image_(machine_.image()),
        registers_(machine_.registers()),
        item_(image_.items[image_.itemAt[registers_.ip]]),
        a_(stackWord(1)),
        b_(stackWord(0)) {}

  // Without its full stop.
  std::string sentence() const {
    const Registers& r = registers_;
    switch (item_.op) {
      case Op::Push: return push();
      case Op::Pop: return concat("Drops ", called(b_));
      case Op::Copy: return concat("Pushes a copy of ", called(b_));
      case Op::Swap: return concat("Exchanges ", called(b_), " and ", called(a_));

      case Op::Add: return add();
      case Op::Sub:
        return computes(concat("Subtracts ", b_.raw, " from ", a_.raw),
                        wrappingSub(a_.raw, b_.raw));
      case Op::Mult:
        return computes(concat("Multiplies ", a_.raw, " by ", b_.raw),
                        wrappingMult(a_.raw, b_.raw));
      case Op::Div:
      case Op::Mod: return divide();
      case Op::BitAnd: return computes("Keeps the bits that both words have", a_.raw & b_.raw);
      case Op::BitOr: return computes("Keeps the bits that either word has", a_.raw | b_.raw);

      case Op::B: return concat("Jumps to ", operand());
      case Op::Beq: return branch(a_.raw == b_.raw, " equals ", " differs from ");
      case Op::Bleq: return branch(a_.raw <= b_.raw, " is at most ", " is greater than ");
      case Op::Blt: return branch(a_.raw < b_.raw, " is less than ", " is not less than ");
      case Op::Js: return callOrReturn();
      case Op::Halt: return "Stops the machine";

      case Op::Lra: return concat("Pushes the return address (", r.ra, ") from ra");
      case Op::Sra: return concat("Pops ", called(b_), " into ra");
      case Op::Lrv: return pushKeptValue();
      case Op::Srv: return concat("Pops ", called(b_), " into ", rv(), " to keep it");
      case Op::Lfp: return pushFramePointer();
      case Op::Sfp:
        return concat("Pops ", called(b_), " into fp, which makes ", frameAt(b_.raw), " current");
      case Op::Cfp:
        return concat("Makes the new frame current: fp moves from ", r.fp, " to ", r.sp);
      case Op::Lhp: return concat("Pushes hp (", r.hp, "), the first free address of the heap");
      case Op::Shp: return concat("Moves hp, the end of the heap, from ", r.hp, " to ", b_.raw);

      case Op::Lw: return load(b_.raw);
      case Op::Sw: return store(a_, b_.raw);
      case Op::Aload: return load(elementAddress(a_, b_), a_.raw);
      case Op::Astore: {
        const WordView array = stackWord(2);
        return store(b_, elementAddress(array, a_), array.raw);
      }
      case Op::Lc: return loadCode();
      case Op::Hoff:
        return concat("Checks that ", b_.text, " is an object, to use its field ", a_.raw);

      case Op::CellLoad: return concat("Pushes cell ", operand(), " of the frame");
      case Op::CellStore:
        return concat("Pops ", b_.text, " into cell ", operand(), " of the frame");
      case Op::CellCall:
        return concat("Calls ", b_.text, " with ", counted(item_.number, "argument"));
      case Op::CellReturn:
        return concat("Returns ", b_.text, ", and drops ", counted(item_.number, "cell"));

      case Op::New:
        return concat("Makes an object from the ", counted(a_.raw, "field value"),
                      " on the stack, with the dispatch table at ", b_.raw, becoming());
      case Op::Alloc:
        return concat("Makes an object with the vtable ", operand(), " and a count of 1");
      case Op::GcArray:
      case Op::Array: return concat("Makes an array of ", counted(b_.raw, "zero"), becoming());
      case Op::GcRefArray:
      case Op::RefArray: return concat("Makes an array of ", counted(b_.raw, "null"), becoming());
      case Op::Retain:
      case Op::Release: return changeCount();

      case Op::Print: return concat("Prints ", b_.raw);
      case Op::Read: return read();
    }
    return {};
  }

 private:
  // A word of memory, and what people call it.
  struct Place {
    std::string name;
    std::string value;
  };

  static std::string called(const WordView& word) {
    const bool speaksForItself = word.kind == ValueKind::Table;
    return withValue(speaksForItself ? "" : nameInFrame(word.role, word.name), word.text);
  }
  static Word elementAddress(const WordView& array, const WordView& index) {
    return wrappingAdd(wrappingAdd(array.raw, index.raw), 1);
  }
  WordView stackWord(Word depth) const {
    const Word address = registers_.sp + depth;
    return address < machine_.memoryWords() ? inspector_.word(address) : WordView{};
  }
  const char* rv() const { return item_.useAlias ? "tm" : "rv"; }
  std::string operand() const {
    return item_.label ? image_.labels[item_.label].name : concat(item_.number);
  }
  Word nextAddress() const { return registers_.ip + infoOf(item_.op).size(); }
  bool nextIs(Op op) const {
    return image_.isInstruction(nextAddress()) &&
           image_.code[nextAddress()] == static_cast<Word>(op);
  }
  std::string text(TextId id) const { return id ? image_.debug->texts[id] : std::string(); }

  // What the frame map says of the word that this instruction leaves on top.
  Slot result() const {
    const SlotId slot = image_.siteAt(nextAddress()).frame;
    return slot ? image_.debug->slots[slot] : Slot{};
  }
  std::string becoming() const {
    const Slot slot = result();
    if (slot.role == Role::Temporary) return {};
    return concat(", which becomes ", nameInFrame(slot.role, text(slot.name)));
  }
  std::string computes(const std::string& action, Word value) const {
    return concat(action, ", giving ", value, becoming());
  }

  std::string frameAt(Word address) const {
    for (const FrameView& frame : inspector_.stack({.words = 0}).frames) {
      if (frame.address == address) return concat("the frame of ", frame.name);
    }
    return "an outer frame";
  }

  // An element far into an array is named only if the `array` is given.
  Place placeAt(Word address, std::optional<Word> array = {}) const {
    const Registers& r = registers_;
    if (address >= r.sp && address < machine_.memoryWords()) {
      const WordView word = inspector_.word(address);
      const std::string name = nameInFrame(word.role, word.name);
      return {name.empty() ? text(item_.site.comment) : name, word.text};
    }
    if (address < 0 || address >= r.hp) return {"", "the word"};
    const std::optional<ObjectView> object = inspector_.objectAround(address);
    const std::string raw = concat(machine_.load(address));
    if (!object && array) return {concat("element ", address - *array - 1), raw};
    if (!object) return {"", inspector_.word(address).text};

    const std::string owner = concat(" of ", object->type, "@", object->address);
    for (const WordView& word : object->words.shown) {
      if (word.address != address) continue;
      if (object->isArray) {
        return {concat("element ", address - object->address - 1, owner), word.text};
      }
      return {concat(image_.debug ? "field " : "", word.name, owner), word.text};
    }
    return {concat(object->isArray ? "the length" : "the dispatch pointer", owner), raw};
  }

  std::string push() const {
    const Word value = image_.code[registers_.ip + 1];
    const Slot slot = result();
    if (item_.label) return concat("Pushes the address of ", operand(), " (", value, ")");
    if (slot.kind == WordKind::Table) {
      return concat("Pushes ", value, ", the address of the new object's dispatch table");
    }
    if (slot.role == Role::ReturnAddress) {
      return concat("Pushes ", value,
                    " in place of a return address, since nothing called this code");
    }
    if (nextIs(Op::Add) && (b_.kind == ValueKind::Frame || b_.kind == ValueKind::Object)) {
      const std::string name = placeAt(wrappingAdd(b_.raw, value)).name;
      if (!name.empty()) return concat("Pushes ", value, ", the offset of ", name);
    }
    if (nextIs(Op::Add) && b_.kind == ValueKind::Table) {
      return concat("Pushes ", value, ", the method's position in the dispatch table");
    }
    std::string meaning;
    if (slot.kind == WordKind::Reference) meaning = "null";
    if (slot.kind == WordKind::Bool) meaning = value != 0 ? "true" : "false";
    return concat("Pushes ", withValue(meaning, concat(value)), becoming());
  }

  std::string pushKeptValue() const {
    const Word kept = registers_.rv;
    const auto object = item_.site.rvIsReference ? inspector_.objectAt(kept, 0) : std::nullopt;
    const std::string value = object ? concat(object->type, "@", kept) : concat(kept);
    return concat("Pushes the value kept in ", rv(), " (", value, ")", becoming());
  }

  std::string pushFramePointer() const {
    if (result().role == Role::ControlLink) {
      return concat("Starts a call: pushes fp (", registers_.fp, ") as the control link");
    }
    return concat("Pushes fp (", registers_.fp, "), the address of ", frameAt(registers_.fp),
                  becoming());
  }

  std::string add() const {
    const Word sum = wrappingAdd(a_.raw, b_.raw);
    const auto isBase = [](const WordView& word) {
      return word.kind == ValueKind::Frame || word.kind == ValueKind::Object;
    };
    const std::string name = isBase(a_) || isBase(b_) ? placeAt(sum).name : "";
    const std::string action = concat("Adds ", a_.raw, " and ", b_.raw);
    if (a_.kind == ValueKind::Table) {
      return concat(action, ", giving ", sum, ", the method's entry");
    }
    if (name.empty()) return computes(action, sum);
    return concat(action, ", giving ", sum, ", the address of ", name);
  }

  std::string divide() const {
    std::string action = concat("Divides ", a_.raw, " by ", b_.raw);
    if (b_.raw == 0) return action;
    if (item_.op == Op::Div) return computes(action, wrappingDiv(a_.raw, b_.raw));
    return computes(concat(action, " and keeps the remainder"), wrappingMod(a_.raw, b_.raw));
  }

  std::string branch(bool taken, const char* holds, const char* fails) const {
    return concat(taken ? "Jumps to " : "Does not jump to ", operand(), ", because ", a_.text,
                  taken ? holds : fails, b_.text);
  }

  // A return is known by the `lra` before it, which works without frame maps too.
  std::string callOrReturn() const {
    const Word before = registers_.ip - 1;
    const bool returns =
        image_.isInstruction(before) && image_.code[before] == static_cast<Word>(Op::Lra);
    if (returns) return concat("Returns to the caller, at ", b_.text);
    return concat("Calls ", b_.text, ", and puts the return address (", nextAddress(), ") in ra");
  }

  std::string load(Word address, std::optional<Word> array = {}) const {
    const Place place = placeAt(address, array);
    std::string action =
        concat("Loads ", withValue(place.name, place.value), " from address ", address);
    if (place.name != nameInFrame(Role::AccessLink, {})) return action;
    return concat(action, ", to climb to ", frameAt(machine_.load(address)));
  }

  std::string store(const WordView& value, Word address, std::optional<Word> array = {}) const {
    const Place place = placeAt(address, array);
    if (address == registers_.hp) {
      const std::string field = text(image_.siteAt(std::max(registers_.ip - 1, 0)).comment);
      return concat("Stores ", value.text, " at the end of the heap, address ", address,
                    field.empty() ? "" : concat(", as field ", field, " of the new object"));
    }
    if (place.name.empty()) return concat("Stores ", value.text, " at address ", address);
    return concat("Stores ", value.text, " in ", place.name, " at address ", address,
                  ", replacing ", place.value);
  }

  std::string loadCode() const {
    const std::string action = concat(" from the dispatch table, at code address ", b_.raw);
    if (!isBelow(b_.raw, image_.size())) return concat("Loads a word", action);
    const Item& entry = image_.items[image_.itemAt[b_.raw]];
    const std::string name = entry.label ? image_.labels[entry.label].name : "";
    return concat("Loads ", withValue(name, concat(image_.code[b_.raw])), action);
  }

  std::string changeCount() const {
    const bool retains = item_.op == Op::Retain;
    const std::string action = concat(retains ? "Retains " : "Releases ", called(b_));
    const Word count = machine_.heap().countAt(b_.raw);
    if (count == 0) return concat(action, ": there is no count to change");
    if (count == 1 && !retains) {
      return concat(action, ": that is its last reference, so it is freed");
    }
    return concat(action, ": its count goes from ", count, " to ", count + (retains ? 1 : -1));
  }

  std::string read() const {
    const Input& input = machine_.input();
    if (input.next == input.words.size()) return "Reads an integer, but the input is used up";
    return concat("Reads ", input.words[input.next], " from the input", becoming());
  }

  const Inspector& inspector_;
  const Machine& machine_;
  const Image& image_;
  const Registers& registers_;
  const Item& item_;
  // As in the instruction table, `b` is the top of the stack and `a` lies under it.
  const WordView a_;
  const WordView b_;
};

}  // namespace

std::string explainNext(const Inspector& inspector) {
  return Narrator(inspector).sentence() + ".";
}

}  // namespace fool
