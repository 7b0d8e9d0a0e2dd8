// What must hold for the code of any program, tried on the examples, the program tests and
// random programs.

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <set>
#include <vector>

#include "compiled.h"
#include "compiler/source/concat.h"
#include "machine/assembler.h"
#include "machine/frames.h"
#include "machine/listing.h"
#include "support/files.h"
#include "tools/detect/settings.h"
#include "tools/generate/generate.h"

namespace fool {
namespace {

struct Sample {
  std::string path;
  Language language;
  std::string text;
};

std::vector<Sample> samples() {
  const std::pair<const char*, Language> folders[] = {{"fool17", Language::Fool17},
                                                      {"fool18", Language::Fool18},
                                                      {"lcmc", Language::Lcmc},
                                                      {"minijava", Language::MiniJava}};
  std::vector<Sample> found;
  for (const char* root : {FOOL_ROOT "/examples/", FOOL_ROOT "/tests/programs/"}) {
    for (const auto& [folder, language] : folders) {
      for (const std::filesystem::path& path : testing::pathsIn(concat(root, folder))) {
        std::string text = testing::contentOf(path);
        if (text.find("expect error") != std::string::npos) continue;
        found.push_back({path.string(), language, std::move(text)});
      }
    }
  }
  for (const auto& [name, language] : folders) {
    for (uint64_t seed = 0; seed < 10; ++seed) {
      found.push_back({concat(name, " seed ", seed), language, generateProgram({language, seed})});
    }
  }
  return found;
}

bool isTable(const Image& image, Word word) {
  return std::any_of(
      image.debug->shapes.begin(), image.debug->shapes.end(), [&](const Shape& shape) {
        return word == (shape.table ? image.labels[shape.table].address : shape.heapTable);
      });
}

bool isObject(const Machine& machine, Word word) {
  if (machine.image().debug->heapStyle != HeapStyle::CourseLayout) {
    return machine.heap().isLive(word);
  }
  return word >= 0 && word < machine.registers().hp && isTable(machine.image(), machine.load(word));
}

bool fitsKind(const Machine& machine, WordKind kind, Word word) {
  const Image& image = machine.image();
  switch (kind) {
    case WordKind::Bool: return word == 0 || word == 1;
    case WordKind::Reference: return word == nullWord || isObject(machine, word);
    case WordKind::Frame: return word > machine.registers().sp && word <= machine.memoryWords();
    case WordKind::Code:
      return word >= 0 && word < image.size() && image.items[image.itemAt[word]].address == word;
    case WordKind::Table: return isTable(image, word);
    default: return true;
  }
}

Word framePointerOf(const DebugInfo& debug, const Frame& frame) {
  return frame.top + frame.height - debug.routines[frame.routine].passedWords;
}

// Says what is wrong, if the maps do not describe the stack as it is. Adds the references found.
std::string flawInMaps(const Machine& machine, std::vector<Word>& roots) {
  const DebugInfo& debug = *machine.image().debug;
  Word address = machine.registers().sp;
  for (auto frame = innermostFrame(machine); frame;) {
    const std::optional<Frame> caller = callerOf(machine, *frame);
    const Word passedWords = debug.routines[frame->routine].passedWords;
    if (frame->top != address) return "frames do not adjoin";
    for (SlotId id = frame->map; id; id = debug.slots[id].older, ++address) {
      const Slot& slot = debug.slots[id];
      const Word word = machine.load(address);
      if (!fitsKind(machine, slot.kind, word)) return concat("the word at ", address, " is ", word);
      if (slot.kind == WordKind::Reference) roots.push_back(word);
      if (slot.role == Role::ControlLink && slot.height == 1 && caller &&
          word != framePointerOf(debug, *caller)) {
        return "wrong control link";
      }
      if (slot.role == Role::ReturnAddress && slot.height == passedWords + 1 &&
          frame->top == machine.registers().sp && machine.registers().fp != address + 1) {
        return "fp is not at the access link";
      }
    }
    frame = caller;
  }
  return address == machine.memoryWords() ? "" : "the maps do not cover the stack";
}

// How many counted blocks the references lead to.
size_t countReachable(const Machine& machine, std::vector<Word> pending) {
  std::set<Word> seen;
  while (!pending.empty()) {
    const Word address = pending.back();
    pending.pop_back();
    if (address == nullWord || !seen.insert(address).second) continue;
    const Block block = machine.heap().blockAt(address);
    const Word fields = block.size - 1;
    for (Word i = 0; i < fields && block.kind != BlockKind::Array; ++i) {
      const bool isReference = block.kind == BlockKind::RefArray ||
                               machine.image().code[machine.load(address) - 1 - fields + i] == 1;
      if (isReference) pending.push_back(machine.load(address + 1 + i));
    }
  }
  return seen.size();
}

std::string flawInRun(const Compiled& program, bool leavesNoGarbage) {
  constexpr int64_t maxSteps = 1500;
  Problems problems;
  const int64_t memory = readSettings(program.source, problems).memory.value_or(2000);
  Machine machine(program.image, {static_cast<Word>(memory), true});
  machine.input().words = {12, 8, 4, 0};
  for (; machine.state() == Machine::State::Running && machine.steps() < maxSteps; machine.step()) {
    const Site& site = program.image.siteAt(machine.registers().ip);
    std::vector<Word> roots;
    std::string flaw = flawInMaps(machine, roots);
    if (site.rvIsReference) {
      roots.push_back(machine.registers().rv);
      if (!fitsKind(machine, WordKind::Reference, roots.back())) flaw = "rv is no reference";
    }
    const HeapCounts heap = machine.heapCounts();
    if (flaw.empty() && leavesNoGarbage &&
        static_cast<int64_t>(countReachable(machine, roots)) != heap.allocated - heap.freed) {
      flaw = "an object outlives its last reference";
    }
    if (!flaw.empty()) return concat(flaw, " before the instruction at ", machine.registers().ip);
  }
  return "";
}

bool isCourseLabel(const std::string& name) {
  return std::isalpha(name.front()) != 0 &&
         std::all_of(name.begin(), name.end(), [](char c) { return std::isalnum(c) != 0; });
}

}  // namespace

TEST_CASE("the frame maps describe the real stack at every step") {
  for (const Sample& sample : samples()) {
    INFO(sample.path);
    const bool leavesNoGarbage = sample.language == Language::MiniJava &&
                                 (sample.text.find("expect live: 0") != std::string::npos ||
                                  sample.path.find(" seed ") != std::string::npos);
    const std::string flaw = flawInRun(Compiled(sample.language, sample.text), leavesNoGarbage);
    INFO(flaw);
    CHECK(flaw.empty());
  }
}

TEST_CASE("the listing assembles to the same code") {
  for (const Sample& sample : samples()) {
    INFO(sample.path);
    const Compiled program(sample.language, sample.text);
    Problems problems;
    const Image assembled = assemble(SourceText(listing(program.image)), {}, problems);
    CHECK_FALSE(problems.hasErrors());
    CHECK(assembled.flavour == Flavour::Svm);
    CHECK(assembled.code == program.image.code);
  }
}

TEST_CASE("lcmc code keeps to the course's assembly language") {
  for (const Sample& sample : samples()) {
    if (sample.language != Language::Lcmc) continue;
    INFO(sample.path);
    const Compiled program(sample.language, sample.text);
    std::vector<std::string> foreign;
    for (const Item& item : program.image.items) {
      const std::string text = itemText(program.image, item);
      if (item.kind == Item::Kind::Data || infoOf(item.op).set != InstructionSet::Course ||
          text == "srv" || text == "lrv" ||
          (item.label && !isCourseLabel(program.image.labels[item.label].name))) {
        foreign.push_back(text);
      }
    }
    CAPTURE(foreign);
    CHECK(foreign.empty());
  }
}

}  // namespace fool
