// The picture of translated Munich assembly. The links divide the stack into frames, and the
// sanitizer's tracker knows which words came from `alloch`.

#include <algorithm>

#include "compiler/source/concat.h"
#include "machine/frames.h"
#include "machine/listing.h"
#include "tools/pgdp/pgdp.h"
#include "tools/picture/inspector.h"

namespace fool {
namespace {

class CellInspector final : public Inspector {
 public:
  explicit CellInspector(const Recording& recording) : Inspector(recording) {}

  StackView stack(const Window& window) const override {
    StackView view;
    std::optional<Frame> frame = innermostFrame(machine());
    for (int32_t i = 0; frame && i - window.firstFrame < window.frames; ++i) {
      if (i >= window.firstFrame) view.frames.push_back(frameView(*frame, window.words));
      frame = callerOf(machine(), *frame);
    }
    view.more = frame.has_value();
    return view;
  }

  WordView word(Word address) const override {
    const Frame frame = *innermostFrame(machine());
    return isBelow(address - frame.top, frame.height) ? stackWord(frame, address) : value(address);
  }

  std::vector<TableView> tables(const Window& /*window*/,
                                const std::vector<ObjectView>& /*objects*/) const override {
    return {};
  }
  std::optional<ObjectView> laidObjectFrom(Word /*from*/, int32_t /*maxWords*/) const override {
    return std::nullopt;
  }

  // At the start of a line it speaks of the whole line.
  void explain(std::string& text, std::string& explanation) const override {
    const Registers& registers = machine().registers();
    if (!image().siteAt(registers.ip).startsStep) return Inspector::explain(text, explanation);
    text = writtenText(image(), registers.ip);
    const size_t space = std::min(text.find(' '), text.size());
    const pgdp::Mnemonic* mnemonic = pgdp::mnemonicNamed(text.substr(0, space));
    if (mnemonic->name == "jump" && image().code[registers.ip] == static_cast<Word>(Op::B)) {
      mnemonic = &pgdp::earlierJump;
    }
    const std::string_view sentence = mnemonic->sentence;
    explanation.clear();
    for (size_t i = 0; i < sentence.size(); ++i) {
      if (sentence[i] != '$') {
        explanation += sentence[i];
      } else if (sentence[++i] == 'n') {
        explanation += text.substr(space + 1);
      } else {
        const Word address = registers.sp + (sentence[i] - 'a');
        const bool isInFrame = address < registers.fp + registers.rv;
        explanation += isInFrame ? value(address).text : "a missing value";
      }
    }
    explanation += '.';
  }

 private:
  const Image& image() const { return machine().image(); }

  std::string classOf(Word /*table*/) const override { return {}; }
  WordView member(const ObjectView& array, Word index) const override {
    return value(array.address + 1 + index);
  }

  WordView value(Word address) const {
    WordView word{address, machine().load(address)};
    const bool isReference = recording().state().sanitizer->holdsObject(machine(), address) &&
                             machine().heap().isLive(word.raw);
    if (isReference) word.kind = ValueKind::Object;
    word.text = concat(isReference ? "int[]@" : "", word.raw);
    return word;
  }

  WordView stackWord(const Frame& frame, Word address) const {
    WordView word = value(address);
    const Word fromEnd = frame.top + frame.height - address;
    if (frame.routine.index == 0 || fromEnd > cellLinks) {
      const Word cell = frame.fp - address;
      word.name = concat("cell ", cell);
      if (cell <= image().debug->routines[frame.routine].localCells) {
        word.role = cell > 0 ? Role::Local : Role::Argument;
      }
    } else if (fromEnd == 1) {
      word.role = Role::ControlLink;
      word.kind = ValueKind::Frame;
    } else if (fromEnd == cellLinks) {
      word.role = Role::ReturnAddress;
      word.kind = ValueKind::Code;
      const Frame caller = *callerOf(machine(), frame);
      word.text = concat("into ", image().debug->routines[caller.routine].name);
    } else {
      word.name = "caller's argument count";
    }
    return word;
  }

  FrameView frameView(const Frame& frame, int32_t maxWords) const {
    FrameView view{image().debug->routines[frame.routine].name, frame.fp,
                   image().siteAt(frame.ip).span};
    view.words.omitted = std::max(frame.height - maxWords, 0);
    for (Word index = 0; index < frame.height - view.words.omitted; ++index) {
      const Word skipped = index < maxWords / 2 ? 0 : view.words.omitted;
      view.words.shown.push_back(stackWord(frame, frame.top + frame.height - 1 - index - skipped));
    }
    return view;
  }
};

}  // namespace

std::unique_ptr<Inspector> cellInspector(const Recording& recording) {
  return std::make_unique<CellInspector>(recording);
}

}  // namespace fool
