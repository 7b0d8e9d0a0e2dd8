#include "tools/picture/snapshot.h"

#include <algorithm>

#include "machine/listing.h"

namespace fool {
namespace {

std::vector<Word> rootsIn(const StackView& stack, std::vector<Word> roots) {
  std::sort(roots.begin(), roots.end());
  std::vector<Word> shown;
  for (const FrameView& frame : stack.frames) {
    for (auto word = frame.words.shown.rbegin(); word != frame.words.shown.rend(); ++word) {
      if (std::binary_search(roots.begin(), roots.end(), word->address)) {
        shown.push_back(word->address);
      }
    }
  }
  return shown;
}

// What was swept is gone, so this goes back one step to look at it.
CollectionView viewCollection(Recording& recording, const Inspector& inspector,
                              const Window& window) {
  const int64_t present = recording.now();
  recording.approach(present - 1);
  CollectionView view{viewHeap(inspector, window).objects};
  const StackView stack = inspector.stack(window);
  const int64_t freedBefore = recording.machine().heapCounts().freed;
  std::vector<Word> candidates;
  for (const ObjectView& object : view.objects) {
    if (isCollected(recording.machine().heap().kindAt(object.address))) {
      candidates.push_back(object.address);
    }
  }
  recording.approach(present);

  const Effects& effects = recording.effects();
  view.sweptInAll = recording.machine().heapCounts().freed - freedBefore;
  view.roots = rootsIn(stack, effects.roots());
  for (const Word object : effects.marks()) {
    if (std::binary_search(candidates.begin(), candidates.end(), object)) {
      view.marked.push_back(object);
    }
  }
  std::vector<Word> survivors = view.marked;
  std::sort(survivors.begin(), survivors.end());
  for (ObjectView& object : view.objects) {
    if (!std::binary_search(candidates.begin(), candidates.end(), object.address)) continue;
    object.reachable = std::binary_search(survivors.begin(), survivors.end(), object.address);
    if (!*object.reachable) view.swept.push_back(object.address);
  }
  return view;
}

}  // namespace

Snapshot takeSnapshot(Recording& recording, const Inspector& inspector, Window window) {
  for (int32_t* const number : {&window.firstFrame, &window.frames, &window.firstAddress,
                                &window.objects, &window.words, &window.output, &window.nearest}) {
    *number = std::max(*number, 0);
  }
  Snapshot snapshot;
  if (recording.effects().collected()) {
    snapshot.collection = viewCollection(recording, inspector, window);
  }
  snapshot.effects = &recording.effects();

  const Image& image = recording.machine().image();
  const Word ip = recording.machine().registers().ip;
  if (!recording.ended() && image.isInstruction(ip)) {
    const Item& item = image.items[image.itemAt[ip]];
    snapshot.next = {itemText(image, item), {}, item.site.span};
    inspector.explain(snapshot.next->text, snapshot.next->explanation);
  }
  snapshot.stack = inspector.stack(window);
  snapshot.heap = viewHeap(inspector, window, snapshot.effects->target());
  snapshot.tables = inspector.tables(window, snapshot.heap.objects);

  const std::vector<Word>& output = recording.state().output;
  const size_t lines =
      std::min({output.size(), static_cast<size_t>(window.output), Recording::maxOutputLines});
  snapshot.output.assign(output.end() - lines, output.end());
  return snapshot;
}

}  // namespace fool
