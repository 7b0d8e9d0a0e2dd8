#include "tools/picture/step_sentence.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "compiler/source/concat.h"
#include "machine/frames.h"
#include "tools/picture/call_sites.h"

namespace fool {
namespace {

// A source step holds no loop, so only an enormous expression is longer.
constexpr int instructionsWatched = 20'000;
constexpr size_t mostClauses = 4;
constexpr size_t mostArguments = 6;

// Watches one source step run, and notes in a clause each thing that the source would call an
// event.
class Witness {
 public:
  Witness(Recording& recording, const Inspector& inspector, const SourceText& source)
      : recording_(recording),
        inspector_(inspector),
        source_(source),
        machine_(recording.machine()),
        image_(machine_.image()),
        debug_(*image_.debug) {}

  std::vector<std::string> watch() {
    const Span start = site().span;
    int left = instructionsWatched;
    do {
      watchInstruction();
    } while (!recording_.ended() && !site().startsStep && --left > 0);

    if (machine_.fault()) {
      say("stops with a fault");
    } else if (machine_.state() == Machine::State::Halted) {
      say("ends the program");
    } else if (!called_) {
      noteWhatIsLeft();
    }
    if (clauses_.empty()) say(start.empty() ? "starts the program" : "evaluates " + quoted(start));
    return std::move(clauses_);
  }

 private:
  // Things of one kind that follow each other share a clause: "makes 3 objects".
  struct Tally {
    const char* verb = "";
    int64_t count = 0;
    size_t clause = 0;
  };

  const Site& site() const { return image_.siteAt(machine_.registers().ip); }
  WordView stackWord(Word depth) const { return inspector_.word(machine_.registers().sp + depth); }
  std::string quoted(Span span) const { return concat("`", quotation(source_, span), "`"); }
  void say(std::string clause) { clauses_.push_back(std::move(clause)); }

  void tally(Tally& kind, int64_t count, const std::string& first) {
    if (kind.count == 0 || kind.clause + 1 != clauses_.size()) {
      kind = {kind.verb, 0, clauses_.size()};
      say({});
    }
    kind.count += count;
    clauses_.back() = concat(kind.verb, kind.count == 1 ? first : counted(kind.count, "object"));
  }

  void watchInstruction() {
    const Item& item = image_.items[image_.itemAt[machine_.registers().ip]];
    const HeapCounts before = machine_.heapCounts();
    const int64_t step = recording_.now();
    std::optional<Frame> frame = innermostFrame(machine_);
    const bool returns = item.op == Op::Js && stackWord(0).role == Role::ReturnAddress;
    if (returns && frame) frame = callerOf(machine_, *frame);
    std::string clause = clauseBefore(item);

    recording_.step();
    if (recording_.now() == step || !frame) return;
    if (!clause.empty()) say(std::move(clause));
    noteHeap(item, before);
    if (item.op == Op::Js && !returns) return noteCall();
    if (returns) noteReturn(*frame);
    if (item.op == Op::Read) say(concat("reads ", stackWord(0).raw));
    noteDeclaration(frame->map);
  }

  // For instructions whose operands are gone once they have run.
  std::string clauseBefore(const Item& item) const {
    if (item.op == Op::Cfp) return entry();
    if (item.op == Op::Beq || item.op == Op::Bleq || item.op == Op::Blt) return test(item);
    if (item.op == Op::Print) return concat("prints ", stackWord(0).raw);
    if (item.op == Op::Astore) {
      return concat("sets element ", stackWord(1).raw, " of ", stackWord(2).text, " to ",
                    stackWord(0).text);
    }
    // The course's layout builds objects with `sw` too, but those name nothing.
    if (item.op != Op::Sw || !item.site.comment) return {};
    const std::optional<ObjectView> object = inspector_.objectAround(stackWord(0).raw);
    return concat("sets `", debug_.texts[item.site.comment], "`",
                  object ? concat(" of ", object->type, "@", object->address) : "", " to ",
                  stackWord(1).text);
  }

  // The arguments of a routine that is about to start, in the order of the source.
  std::vector<WordView> passedWords() const {
    std::vector<WordView> words;
    const int32_t count = debug_.routines[site().routine].passedWords;
    for (Word depth = 1; depth < count - 1; ++depth) {
      WordView word = stackWord(depth);
      if (word.kind != ValueKind::Frame) words.push_back(std::move(word));  // half of a function
    }
    if (debug_.argumentsLeftToRight) std::reverse(words.begin(), words.end());
    return words;
  }

  std::string arguments(bool named) const {
    std::string text;
    size_t count = 0;
    for (const WordView& word : passedWords()) {
      if (count > 0) text += ", ";
      if (++count > mostArguments) return text + "…";
      text += named ? concat(word.name, " = ", word.text) : word.text;
    }
    return text;
  }

  std::string receiver() const {
    const WordView link = stackWord(0);
    return link.kind == ValueKind::Object ? " on " + link.text : "";
  }

  std::string entry() const {
    const std::string given = arguments(true);
    return concat("enters `", debug_.routines[site().routine].name, "`", receiver(),
                  given.empty() ? "" : concat(" with `", given, "`"));
  }

  void noteCall() {
    called_ = true;
    say(concat("calls `", debug_.routines[site().routine].name, "(", arguments(false), ")`",
               receiver()));
  }

  void noteReturn(const Frame& caller) {
    const bool hasResult = machine_.registers().sp < caller.top;
    const std::string& name = debug_.routines[caller.routine].name;
    say(concat("returns ", hasResult ? stackWord(0).text + " " : "", "to ",
               caller.routine.index == 0 ? "the top level" : concat("`", name, "`")));
  }

  std::string test(const Item& branch) const {
    const Word a = stackWord(1).raw;
    const Word b = stackWord(0).raw;
    const bool jumps = branch.op == Op::Beq ? a == b : branch.op == Op::Bleq ? a <= b : a < b;
    return concat("finds that ", quoted(branch.site.span), " is ",
                  jumps != branch.site.jumpsIfFalse ? "true" : "false");
  }

  void noteHeap(const Item& item, const HeapCounts& before) {
    const HeapCounts after = machine_.heapCounts();
    if (after.collections > before.collections) say("collects garbage");
    if (after.freed > before.freed) tally(freed_, after.freed - before.freed, "an object");
    if (item.site.lays) {
      const Shape& shape = debug_.shapes[item.site.lays];
      tally(made_, 1, concat(shape.name, "@", machine_.registers().hp + shape.fields.size()));
    } else if (after.allocated > before.allocated && debug_.heapStyle != HeapStyle::CourseLayout) {
      tally(made_, 1, stackWord(0).text);
    }
  }

  // No instruction declares: a value on the stack just gets a name in the next frame map.
  void noteDeclaration(SlotId earlier) {
    if (!site().frame) return;
    const Slot& top = debug_.slots[site().frame];
    while (earlier && debug_.slots[earlier].height > top.height) {
      earlier = debug_.slots[earlier].older;
    }
    const bool isOld = earlier && debug_.slots[earlier].height == top.height &&
                       debug_.slots[earlier].role == top.role;
    if (isOld || !top.name || top.kind == WordKind::Frame) return;
    const std::string name = concat("`", debug_.texts[top.name], "`");
    if (top.role == Role::Local) say(concat("sets ", name, " to ", stackWord(0).text));
    if (top.role == Role::Function) say("declares " + name);
    if (top.role == Role::Class) say("lays the dispatch table of " + name);
  }

  // A step that ends in mid-expression leaves a result about to be returned, or half a call.
  void noteWhatIsLeft() {
    if (!site().frame) return;
    const Slot& top = debug_.slots[site().frame];
    if (top.role == Role::Temporary && top.name && debug_.texts[top.name] == "result") {
      const std::string result = stackWord(0).text;
      if (clauses_.empty() || clauses_.back() != made_.verb + result) {
        return say("computes the result " + result);
      }
      clauses_.back() += " as its result";
      return;
    }
    if (!clauses_.empty()) return;
    const int32_t passed = debug_.routines[site().routine].passedWords;
    for (SlotId id = site().frame; id && debug_.slots[id].height > passed;) {
      const Slot& slot = debug_.slots[id];
      id = slot.older;
      if (slot.role != Role::ControlLink) continue;
      const Span call = callBegunBy(image_, machine_.registers().ip, slot.height);
      return say(call.empty() ? "prepares a call" : "prepares the call " + quoted(call));
    }
  }

  Recording& recording_;
  const Inspector& inspector_;
  const SourceText& source_;
  const Machine& machine_;
  const Image& image_;
  const DebugInfo& debug_;
  std::vector<std::string> clauses_;
  Tally made_{"makes "};
  Tally freed_{"frees "};
  bool called_ = false;
};

// "Makes Node@3, sets `head` to Node@3, then calls `show()`."
std::string sentenceOf(const std::vector<std::string>& clauses) {
  const size_t leading = clauses.size() > mostClauses ? mostClauses - 2 : clauses.size() - 1;
  std::string text;
  for (size_t i = 0; i < leading; ++i) text += clauses[i] + ", ";
  if (clauses.size() > mostClauses) {
    text += concat("does ", clauses.size() - leading - 1, " more things, ");
  }
  text += concat(leading > 0 ? "then " : "", clauses.back(), ".");
  text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

}  // namespace

std::string explainSourceStep(Recording& recording, const Inspector& inspector,
                              const SourceText& source) {
  if (recording.ended() || !recording.machine().image().hasFrameMaps()) return {};
  std::vector<std::string> clauses;
  recording.lookAhead([&] { clauses = Witness(recording, inspector, source).watch(); });
  return sentenceOf(clauses);
}

}  // namespace fool
