#include "tools/history/breakpoints.h"

#include <optional>

namespace fool {
namespace {

bool startsIn(Span span, Span line) {
  return !span.empty() && span.begin >= line.begin && span.begin <= line.end;
}

// Where the same routine can be after the instruction. A call comes back; a return does not.
void addSuccessors(const Image& image, const Item& item, std::vector<Word>& addresses) {
  if (item.op == Op::B || item.op == Op::Beq || item.op == Op::Bleq || item.op == Op::Blt) {
    addresses.push_back(image.labels[item.label].address);
  }
  const bool returns =
      item.op == Op::Js && image.debug->slots[item.site.frame].role == Role::ReturnAddress;
  if (item.op != Op::B && item.op != Op::Halt && !returns) {
    addresses.push_back(item.address + infoOf(item.op).size());
  }
}

// The instructions at which control is surely new to the line: the start of each routine and of
// each round of a loop, and what follows a step of another line.
std::vector<Word> waysInto(const Image& image, Span line) {
  std::vector<Word> addresses;
  for (const Routine& routine : image.debug->routines) {
    addresses.push_back(routine.entry ? image.labels[routine.entry].address : 0);
  }
  for (const Item& item : image.items) {
    if (item.kind != Item::Kind::Instruction) continue;
    if (item.site.startsStep && !startsIn(item.site.span, line)) {
      addSuccessors(image, item, addresses);
    }
    if (item.op == Op::B && image.labels[item.label].address <= item.address) {
      addresses.push_back(image.labels[item.label].address);
    }
  }
  return addresses;
}

// A breakpoint stops once each time its line is entered: `print(f(1) + f(2))` has three steps and
// one stop, while `then { 1 } else { 2 }` on a line of its own has a stop in each arm.
std::vector<Word> firstStepsOn(const Image& image, Span line) {
  std::vector<Word> found;
  std::vector<bool> seen(image.code.size());
  for (std::vector<Word> open = waysInto(image, line); !open.empty();) {
    const Word address = open.back();
    open.pop_back();
    if (!image.isInstruction(address) || seen[address]) continue;
    seen[address] = true;
    const Item& item = image.items[image.itemAt[address]];
    if (!item.site.startsStep) {
      addSuccessors(image, item, open);
    } else if (startsIn(item.site.span, line)) {
      found.push_back(address);
    }
  }
  return found;
}

// For the rest of a long expression, and for assembly, where a label stands for what follows it.
std::optional<Word> firstAddressOn(const Image& image, Span line) {
  for (const Item& item : image.items) {
    const bool counts = item.kind == Item::Kind::Instruction || !image.hasFrameMaps();
    if (counts && startsIn(item.site.span, line)) return item.address;
  }
  return std::nullopt;
}

}  // namespace

std::vector<Word> addressesOfLines(const Image& image, const SourceText& source,
                                   const std::vector<int32_t>& lines) {
  std::vector<Word> addresses;
  for (const int32_t number : lines) {
    if (number < 1 || number > source.lineCount()) continue;
    const Span line = source.lineSpan(number);
    const std::vector<Word> steps = image.debug ? firstStepsOn(image, line) : std::vector<Word>();
    addresses.insert(addresses.end(), steps.begin(), steps.end());
    if (!steps.empty()) continue;
    if (const auto address = firstAddressOn(image, line)) addresses.push_back(*address);
  }
  return addresses;
}

}  // namespace fool
