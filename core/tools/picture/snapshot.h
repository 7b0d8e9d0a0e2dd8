#pragma once

#include <optional>
#include <string>
#include <vector>

#include "fool/fool.h"
#include "tools/history/effects.h"
#include "tools/history/recording.h"
#include "tools/picture/heap_view.h"
#include "tools/picture/inspector.h"
#include "tools/picture/picture.h"

namespace fool {

// A collection, cut to the window.
struct CollectionView {
  std::vector<ObjectView> objects;  // as they were before it
  std::vector<Word> roots;          // addresses of stack words
  std::vector<Word> marked;         // in the collector's order
  std::vector<Word> swept;
  int64_t sweptInAll = 0;  // also beyond the window
};

// What a window shows of one step. It does not depend on how the step was reached.
struct Snapshot {
  struct Next {
    std::string text;
    std::string explanation;
    Span span;
  };

  std::optional<Next> next;
  StackView stack;
  HeapView heap;
  std::vector<TableView> tables;
  std::optional<CollectionView> collection;  // set off by the instruction before this step
  std::vector<Word> output;
  const Effects* effects = nullptr;  // of that instruction; valid until the recording moves
};

// It may replay the last instruction, but leaves the recording at the same step.
Snapshot takeSnapshot(Recording& recording, const Inspector& inspector, Window window);

}  // namespace fool
