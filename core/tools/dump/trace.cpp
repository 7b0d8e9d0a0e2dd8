#include "tools/dump/trace.h"

#include <algorithm>
#include <vector>

#include "compiler/source/concat.h"
#include "machine/listing.h"
#include "tools/dump/json.h"

namespace fool {
namespace {

constexpr Word tracedStackWords = 4;

std::string padding(const std::string& text, size_t width) {
  std::string spaces(width - std::min(width, text.size()), ' ');
  return spaces;
}

std::string alignedRight(int64_t number, size_t width) {
  const std::string text = concat(number);
  return padding(text, width) + text;
}

std::string alignedLeft(const std::string& text, size_t width) {
  return text + padding(text, width);
}

}  // namespace

std::string traceLine(const SourceText& source, const Machine& machine, Word address,
                      std::optional<Word> printed, bool asJson) {
  const Image& image = machine.image();
  const Item& item = image.items[image.itemAt[address]];
  const std::string instruction = itemText(image, item);
  const int line = source.position(item.site.span.begin).line;
  const Registers& registers = machine.registers();
  const Word height = machine.memoryWords() - registers.sp;
  std::vector<Word> top(std::min(height, tracedStackWords));
  for (size_t i = 0; i < top.size(); ++i) {
    top[i] = machine.load(registers.sp + static_cast<Word>(i));
  }

  if (asJson) {
    JsonWriter json;
    json.beginObject().key("step").number(machine.steps()).key("address").number(address);
    json.key("instruction").string(instruction).key("line").number(line);
    json.key("registers").beginObject().key("ip").number(registers.ip);
    json.key("sp").number(registers.sp).key("fp").number(registers.fp);
    json.key("hp").number(registers.hp).key("ra").number(registers.ra);
    json.key("rv").number(registers.rv).endObject().key("stack").beginArray();
    for (const Word word : top) json.number(word);
    json.endArray().key("output");
    printed ? json.number(*printed) : json.null();
    return json.endObject().take() + '\n';
  }

  std::string text =
      concat(alignedRight(machine.steps(), 6), "  ", alignedLeft(concat("line ", line), 9),
             alignedRight(address, 5), "  ", alignedLeft(instruction, 20), " sp=", registers.sp,
             " fp=", registers.fp, " hp=", registers.hp, " ra=", registers.ra, " rv=", registers.rv,
             "  [");
  for (size_t i = 0; i < top.size(); ++i) text += concat(i > 0 ? " " : "", top[i]);
  text += height > tracedStackWords ? " ...]" : "]";
  if (printed) text += concat("  prints ", *printed);
  return text + '\n';
}

}  // namespace fool
