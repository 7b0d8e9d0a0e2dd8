#include "tools/picture/heap_view.h"

#include <algorithm>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace fool {
namespace {

// Bounds on the work of one snapshot.
constexpr int32_t wordsSurveyed = 8192;
constexpr int32_t freeRunsPassed = 16'384;

// Follows references from the stack, as a collector would, but gives up on a large heap.
class Survey {
 public:
  explicit Survey(const Inspector& inspector) : inspector_(inspector) {
    findRoots();
    for (size_t i = 0; i < queue_.size() && complete_; ++i) visit(queue_[i]);
  }

  std::optional<bool> reaches(Word object) const {
    if (types_.count(object) != 0) return true;
    return complete_ ? std::optional(false) : std::nullopt;
  }
  // The type of a word that refers to the object.
  std::string_view typeOf(Word object) const {
    const auto found = types_.find(object);
    return found != types_.end() ? std::string_view(found->second) : std::string_view();
  }

 private:
  void findRoots() {
    const Machine& machine = inspector_.machine();
    const Registers& registers = machine.registers();
    const bool fits = machine.memoryWords() - registers.sp <= wordsSurveyed;
    const StackView stack =
        inspector_.stack(fits ? Window{.frames = wordsSurveyed, .words = wordsSurveyed} : Window{});
    for (const FrameView& frame : stack.frames) follow(frame.words);
    if (stack.more) complete_ = false;
    if (!machine.image().debug || machine.image().siteAt(registers.ip).rvIsReference) {
      reach(registers.rv, {});
    }
    if (const auto halfBuilt = inspector_.laidObjectFrom(registers.hp, 0)) {
      reach(halfBuilt->address, {});
    }
  }

  void visit(Word address) {
    if (--wordsLeft_ < 0) complete_ = false;
    const Machine& machine = inspector_.machine();
    const BlockKind kind = machine.heap().kindAt(address);
    const bool holdsNumbers = kind == BlockKind::Array ||
                              (kind == BlockKind::CollectedArray && machine.image().hasFrameMaps());
    if (!complete_ || holdsNumbers) return;
    if (const auto object = inspector_.objectAt(address, wordsLeft_, typeOf(address))) {
      wordsLeft_ -= static_cast<int32_t>(object->words.shown.size());
      follow(object->words);
    }
  }

  void follow(const WordViews& words) {
    if (words.omitted > 0) complete_ = false;
    for (const WordView& word : words.shown) {
      if (word.kind == ValueKind::Object) reach(word.raw, word.type);
    }
  }

  void reach(Word object, const std::string& type) {
    if (types_.emplace(object, type).second) queue_.push_back(object);
  }

  const Inspector& inspector_;
  std::unordered_map<Word, std::string> types_;  // of the objects reached
  std::vector<Word> queue_;
  int32_t wordsLeft_ = wordsSurveyed;
  bool complete_ = true;
};

void addFreeRun(HeapView& view, const Block& block) {
  if (!view.free.empty() && view.free.back().start + view.free.back().size == block.address) {
    view.free.back().size += block.size;
  } else {
    view.free.push_back({block.address, block.size});
  }
}

// The object that was just written, and then what the stack leads to, breadth first.
std::vector<ObjectView> nearestObjects(const Inspector& inspector, const Window& window,
                                       const Survey& survey, std::optional<Word> written) {
  // One place is left for the others, or paging would never get further.
  const int32_t wanted = std::min(window.nearest, window.objects - 1);
  std::vector<ObjectView> objects;
  if (wanted <= 0) return objects;
  std::vector<Word> queue;
  const auto follow = [&](const WordViews& words) {
    for (auto word = words.shown.rbegin(); word != words.shown.rend(); ++word) {
      if (word->kind == ValueKind::Object) queue.push_back(word->raw);
    }
  };
  if (const auto object = written ? inspector.objectAround(*written) : std::nullopt) {
    queue.push_back(object->address);
  }
  for (const FrameView& frame : inspector.stack(window).frames) follow(frame.words);

  std::unordered_set<Word> seen;
  for (size_t i = 0; i < queue.size() && std::ssize(objects) < wanted; ++i) {
    if (!seen.insert(queue[i]).second) continue;
    if (auto object = inspector.objectAt(queue[i], window.words, survey.typeOf(queue[i]))) {
      follow(object->words);
      objects.push_back(std::move(*object));
    }
  }
  return objects;
}

}  // namespace

// Assembly may both allocate blocks and lay objects by hand, so the two lists are merged.
HeapView viewHeap(const Inspector& inspector, const Window& window, std::optional<Word> written) {
  const Heap& heap = inspector.machine().heap();
  std::optional<Block> block = heap.nextBlock(window.firstAddress);
  std::optional<ObjectView> laid = inspector.laidObjectFrom(window.firstAddress, window.words);
  if (!block && !laid) return {};

  const Survey survey(inspector);
  HeapView view{nearestObjects(inspector, window, survey, written)};
  std::unordered_set<Word> nearest;
  for (const ObjectView& object : view.objects) nearest.insert(object.address);
  for (int32_t freeRuns = 0; block || laid;) {
    const bool blockIsNext = block && (!laid || block->address < laid->address);
    const Word address = blockIsNext ? block->address : laid->address;
    const bool isListed = nearest.contains(address);
    if ((std::ssize(view.objects) == window.objects && !isListed) || freeRuns == freeRunsPassed) {
      view.nextAddress = address;
      break;
    }
    if (!blockIsNext) {
      if (!isListed) view.objects.push_back(std::move(*laid));
      laid = inspector.laidObjectFrom(address + 1, window.words);
      continue;
    }
    if (block->kind == BlockKind::Free) {
      addFreeRun(view, *block);
      ++freeRuns;
    } else if (!isListed) {
      view.objects.push_back(inspector.block(*block, window.words, survey.typeOf(address)));
    }
    block = heap.nextBlock(address + block->size);
  }
  std::sort(view.objects.begin(), view.objects.end(),
            [](const ObjectView& a, const ObjectView& b) { return a.address < b.address; });
  for (ObjectView& object : view.objects) object.reachable = survey.reaches(object.address);
  return view;
}

}  // namespace fool
