// The call trace of a fault.

#include "machine/frames.h"
#include "machine/machine.h"

namespace fool {
namespace {

// Keeps the innermost and the outermost of a chain of calls, as the addresses they have reached.
class ShortenedCalls {
 public:
  void add(Word ip) {
    if (addresses_.size() == innermost + outermost) {
      addresses_.erase(addresses_.begin() + innermost);
      ++omitted_;
    }
    addresses_.push_back(ip);
  }

  const std::vector<Word>& addresses() const { return addresses_; }
  int64_t omittedAfter(size_t index) const { return index + 1 == innermost ? omitted_ : 0; }

 private:
  static constexpr size_t innermost = 7;
  static constexpr size_t outermost = 3;

  std::vector<Word> addresses_;
  int64_t omitted_ = 0;
};

bool isOp(const Image& image, Word address, Op op) {
  return image.isInstruction(address) && image.code[address] == static_cast<Word>(op);
}

// Whether `fp` looks like a frame pointer: the word under it is the address after a `js`.
bool looksLikeFrame(const Machine& machine, Word fp) {
  return fp > machine.registers().sp && fp < machine.memoryWords() &&
         isOp(machine.image(), wrappingSub(machine.load(fp - 1), 1), Op::Js);
}

// Without frame maps, the usual frame is assumed. Its control link is the first word above the
// access link that points at an older frame.
void guessCalls(const Machine& machine, ShortenedCalls& calls) {
  calls.add(machine.registers().ip);
  for (Word fp = machine.registers().fp; looksLikeFrame(machine, fp);) {
    calls.add(machine.load(fp - 1) - 1);
    Word link = fp + 1;
    for (; link < machine.memoryWords(); ++link) {
      const Word older = machine.load(link);
      if (older > link && (older == machine.memoryWords() || looksLikeFrame(machine, older))) break;
    }
    fp = machine.load(link);
  }
}

// Without debug information, a function is a label followed by `cfp`.
std::string functionAt(const Image& image, Word ip) {
  if (image.debug) {
    const RoutineId routine = image.siteAt(ip).routine;
    return image.debug->routines[routine ? routine : RoutineId{0}].name;
  }
  const Label* nearest = nullptr;
  for (const Label& label : image.labels) {
    const bool nearer = nearest == nullptr || label.address > nearest->address;
    if (nearer && label.address <= ip && isOp(image, label.address, Op::Cfp)) nearest = &label;
  }
  return nearest != nullptr ? nearest->name : "top level";
}

}  // namespace

std::vector<Call> Machine::callTrace() const {
  ShortenedCalls calls;
  if (!image_->debug) guessCalls(*this, calls);
  for (auto frame = innermostFrame(*this); frame; frame = callerOf(*this, *frame)) {
    calls.add(frame->ip);
  }
  std::vector<Call> trace;
  for (const Word ip : calls.addresses()) {
    trace.push_back(
        {functionAt(*image_, ip), image_->siteAt(ip).span, calls.omittedAfter(trace.size())});
  }
  return trace;
}

}  // namespace fool
