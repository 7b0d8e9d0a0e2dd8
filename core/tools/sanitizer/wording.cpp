// The words that findings are made of.

#include <utility>

#include "compiler/source/concat.h"
#include "tools/sanitizer/checks.h"

namespace fool::sanitizer {

std::string wordCount(Word count) {
  return count == 1 ? "one word" : counted(count, "word");
}

const char* linkName(const Origin& link) {
  if (link.role() == Role::ReturnAddress) return "return address";
  return link.role() == Role::ControlLink ? "control link" : "access link";
}

Problem Checks::finding(Code code, std::string message, std::string help) const {
  return {code, spanAt(registers().ip), std::move(message), std::move(help)};
}

Problem Checks::blame(const TrackedWord& word, Code code, std::string message,
                      std::string help) const {
  Problem problem = finding(code, std::move(message), std::move(help));
  const Origin& origin = word.origin;
  addNote(problem, origin.writtenAt(), concat("this wrote ", describe(word)));
  if (origin.madeAt() != origin.writtenAt()) {
    addNote(problem, origin.madeAt(), "the value came from here");
  }
  return problem;
}

void Checks::addNote(Problem& problem, Word instruction, std::string message) const {
  if (instruction != noAddress) problem.notes.push_back({spanAt(instruction), std::move(message)});
}

std::string Checks::describe(const TrackedWord& word) const {
  const Word value = word.value;
  if (word.origin.isLink()) return concat("the ", linkName(word.origin));
  switch (word.origin.kind()) {
    case Kind::Unwritten:
    case Kind::Popped:
    case Kind::Unset: return "the value of a register that was never set";
    case Kind::Number:
      return value == machine.image().null() ? concat("null (", value, ")")
                                             : concat("the number ", value);
    case Kind::Frame: return concat("a stack address (", value, ")");
    case Kind::Return: return "a return address";
    case Kind::Label:
      return concat(
          code().holdsData(value) ? "the address of the dispatch table `" : "the code address `",
          code().nameOf(value), "`");
    case Kind::Heap:
    case Kind::Object: break;
  }
  const auto block = manualBlockAt(value);
  if (block && block->kind == ManualBlock::Kind::Table) {
    return concat("the address of a dispatch table (", value, ")");
  }
  const bool isObject =
      block ? block->kind != ManualBlock::Kind::Plain : machine.heap().isLive(value);
  return concat(isObject ? "the address of an object (" : "a heap address (", value, ")");
}

std::string Checks::who(int32_t depth) const {
  return depth == 0 ? "the top level" : concat("`", callName(depth), "`");
}

std::string Checks::mnemonic() const {
  const Image& image = machine.image();
  const OpInfo& info = infoOf(step_.op);
  return concat("`", image.items[image.itemAt[step_.ip]].useAlias ? info.alias : info.mnemonic,
                "`");
}

}  // namespace fool::sanitizer
