#include "history/history.h"

#include <algorithm>
#include <array>
#include <span>
#include <tuple>

#include "history/page.h"

namespace fool {
namespace {

constexpr size_t maxCheckpoints = 128;
constexpr size_t stretchCount = std::tuple_size_v<Machine::Stretches>;
constexpr size_t stackStretch = stretchCount - 1;

using Pages = std::vector<std::shared_ptr<Page>>;

size_t pageCount(std::span<Word> words) {
  return (words.size() + Page::maxWords - 1) / Page::maxWords;
}

// Pages are counted from the end that stays put, so that growth leaves the older ones as they are.
std::span<Word> pageOf(const Machine::Stretches& stretches, size_t stretch, size_t page) {
  const std::span<Word> words = stretches[stretch];
  const size_t skipped = page * Page::maxWords;
  const size_t size = std::min(Page::maxWords, words.size() - skipped);
  return words.subspan(stretch == stackStretch ? words.size() - skipped - size : skipped, size);
}

size_t bytesBesideMachine(const RunState& state) {
  return state.output.size() * sizeof(Word) + (state.sanitizer ? state.sanitizer->bytes() : 0);
}

}  // namespace

size_t RunState::checkpointBytes() const {
  return machine.checkpointBytes() + bytesBesideMachine(*this);
}

struct History::Checkpoint {
  // The pages and the sanitizer, which may be large, are copied once there is room for them.
  Checkpoint(const RunState& state, size_t& historyBytes)
      : machine(state.machine.save()),
        output(state.output),
        ownBytes(sizeof(Checkpoint) + machine.bytes + bytesBesideMachine(state)),
        totalBytes(historyBytes) {
    const Machine::Stretches stretches = state.machine.stretches();
    for (size_t stretch = 0; stretch < stretchCount; ++stretch) {
      pages[stretch].resize(pageCount(stretches[stretch]));
      ownBytes += pages[stretch].size() * sizeof(Pages::value_type);
    }
    totalBytes += ownBytes;
  }
  Checkpoint(const Checkpoint&) = delete;
  ~Checkpoint() { totalBytes -= ownBytes; }

  // Takes over the pages of `other` that memory still matches.
  void sharePages(const Checkpoint& other, const Machine::Stretches& stretches) {
    for (size_t stretch = 0; stretch < stretchCount; ++stretch) {
      const Pages& theirs = other.pages[stretch];
      for (size_t page = 0; page < std::min(theirs.size(), pages[stretch].size()); ++page) {
        if (theirs[page]->holds(pageOf(stretches, stretch, page))) {
          pages[stretch][page] = theirs[page];
        }
      }
    }
  }

  void pack() {
    if (packed) return;
    packed = true;
    for (const Pages& stretch : pages) {
      for (const auto& page : stretch) {
        if (page) page->pack();
      }
    }
  }

  Machine::Checkpoint machine;
  std::optional<Sanitizer> sanitizer;
  std::vector<Word> output;
  std::array<Pages, stretchCount> pages;
  bool packed = false;
  size_t ownBytes;
  size_t& totalBytes;
};

History::History(const RunState& start, size_t maxBytes) : maxBytes_(maxBytes) {
  checkpoints_.push_back(std::make_unique<Checkpoint>(start, bytes_));
  checkpoints_.back()->sanitizer = start.sanitizer;
}

History::~History() = default;

void History::save(const RunState& state) {
  const int64_t step = state.machine.steps();
  end_ = std::max(end_, step);
  if (stepBefore(step) == step || bytesBesideMachine(state) > maxBytes_ / 2) return;
  auto checkpoint = std::make_unique<Checkpoint>(state, bytes_);
  checkpoint->sharePages(*checkpoints_[indexBefore(step)], state.machine.stretches());
  if (!makeRoom(*checkpoint) || !copyPages(state.machine, *checkpoint)) return;
  checkpoint->sanitizer = state.sanitizer;
  if (checkpoints_.size() == maxCheckpoints) dropLeastUseful(step);
  checkpoints_.insert(checkpoints_.begin() + indexBefore(step) + 1, std::move(checkpoint));
}

int64_t History::stepBefore(int64_t step) const {
  return checkpoints_[indexBefore(step)]->machine.steps;
}

void History::restoreBefore(int64_t step, RunState& state) const {
  const Checkpoint& checkpoint = *checkpoints_[indexBefore(step)];
  const Machine::Stretches stretches = state.machine.restore(checkpoint.machine);
  for (size_t stretch = 0; stretch < stretchCount; ++stretch) {
    for (size_t page = 0; page < checkpoint.pages[stretch].size(); ++page) {
      checkpoint.pages[stretch][page]->copyTo(pageOf(stretches, stretch, page).data());
    }
  }
  state.sanitizer = checkpoint.sanitizer;
  state.output = checkpoint.output;
}

void History::charge(size_t bytes) {
  bytes_ += bytes;
  makeRoom(*checkpoints_.back());
}

size_t History::indexBefore(int64_t step) const {
  size_t index = checkpoints_.size() - 1;
  while (index > 0 && checkpoints_[index]->machine.steps > step) --index;
  return index;
}

// Room is made page by page, so the limit also holds while a checkpoint is being taken.
bool History::copyPages(const Machine& machine, Checkpoint& checkpoint) {
  const Machine::Stretches stretches = machine.stretches();
  size_t added = 0;
  for (size_t stretch = 0; stretch < stretchCount; ++stretch) {
    for (size_t index = 0; index < checkpoint.pages[stretch].size(); ++index) {
      std::shared_ptr<Page>& page = checkpoint.pages[stretch][index];
      if (page) continue;
      page = std::make_shared<Page>(pageOf(stretches, stretch, index), bytes_);
      if (checkpoint.packed) page->pack();
      added += checkpoint.packed ? page->bytes() : 0;
      if (added > maxBytes_ / 2 || !makeRoom(checkpoint)) return false;
    }
  }
  return true;
}

bool History::makeRoom(Checkpoint& incoming) {
  for (size_t i = 0; bytes_ > maxBytes_ && i < checkpoints_.size(); ++i) checkpoints_[i]->pack();
  if (bytes_ > maxBytes_) incoming.pack();
  const int64_t present = incoming.machine.steps;
  while (bytes_ > maxBytes_ && checkpoints_.size() > 1) dropLeastUseful(present);
  return bytes_ <= maxBytes_;
}

// Dropping a checkpoint joins two gaps. A gap that stays short enough does little harm, and the
// less the further it is from the present. If there is none such, the shortest does least.
void History::dropLeastUseful(int64_t present) {
  const auto stepOf = [this](size_t index) { return checkpoints_[index]->machine.steps; };

  size_t victim = 1;
  std::pair<bool, double> leastHarm;
  for (size_t index = 1; index < checkpoints_.size(); ++index) {
    const int64_t next = index + 1 < checkpoints_.size() ? stepOf(index + 1) : end_;
    const int64_t gap = next - stepOf(index - 1);
    const bool tooLong = gap > end_ / leastParts;
    const int64_t distance = tooLong ? 1 : std::abs(stepOf(index) - present) + 1;
    const std::pair harm(tooLong, static_cast<double>(gap) / static_cast<double>(distance));
    if (index == 1 || harm < leastHarm) {
      leastHarm = harm;
      victim = index;
    }
  }
  checkpoints_.erase(checkpoints_.begin() + victim);
}

}  // namespace fool
