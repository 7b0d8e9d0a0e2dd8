#include "tools/history/history.h"

#include <algorithm>
#include <array>
#include <span>
#include <tuple>

#include "tools/history/chunk.h"

namespace fool {
namespace {

constexpr size_t maxCheckpoints = 128;
constexpr size_t stretchCount = std::tuple_size_v<Machine::Stretches>;
constexpr size_t stackStretch = stretchCount - 1;

using Chunks = std::vector<std::shared_ptr<Chunk>>;

size_t chunkCount(std::span<Word> words) {
  return (words.size() + Chunk::maxWords - 1) / Chunk::maxWords;
}

// Chunks are counted from the end that stays put, so that growth leaves the older ones as they are.
std::span<Word> chunkOf(const Machine::Stretches& stretches, size_t stretch, size_t chunk) {
  const std::span<Word> words = stretches[stretch];
  const size_t skipped = chunk * Chunk::maxWords;
  const size_t size = std::min(Chunk::maxWords, words.size() - skipped);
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
  // The chunks and the sanitizer, which may be large, are copied once there is room for them.
  Checkpoint(const RunState& state, size_t& historyBytes)
      : machine(state.machine.save()),
        output(state.output),
        ownBytes(sizeof(Checkpoint) + machine.bytes + bytesBesideMachine(state)),
        totalBytes(historyBytes) {
    const Machine::Stretches stretches = state.machine.stretches();
    for (size_t stretch = 0; stretch < stretchCount; ++stretch) {
      chunks[stretch].resize(chunkCount(stretches[stretch]));
      ownBytes += chunks[stretch].size() * sizeof(Chunks::value_type);
    }
    totalBytes += ownBytes;
  }
  Checkpoint(const Checkpoint&) = delete;
  ~Checkpoint() { totalBytes -= ownBytes; }

  // Takes over the chunks of `other` that memory still matches.
  void shareChunks(const Checkpoint& other, const Machine::Stretches& stretches) {
    for (size_t stretch = 0; stretch < stretchCount; ++stretch) {
      const Chunks& theirs = other.chunks[stretch];
      for (size_t chunk = 0; chunk < std::min(theirs.size(), chunks[stretch].size()); ++chunk) {
        if (theirs[chunk]->holds(chunkOf(stretches, stretch, chunk))) {
          chunks[stretch][chunk] = theirs[chunk];
        }
      }
    }
  }

  void pack() {
    if (packed) return;
    packed = true;
    for (const Chunks& stretch : chunks) {
      for (const auto& chunk : stretch) {
        if (chunk) chunk->pack();
      }
    }
  }

  Machine::Checkpoint machine;
  std::optional<Sanitizer> sanitizer;
  std::vector<Word> output;
  std::array<Chunks, stretchCount> chunks;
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
  checkpoint->shareChunks(*checkpoints_[indexBefore(step)], state.machine.stretches());
  if (!makeRoom(*checkpoint) || !copyChunks(state.machine, *checkpoint)) return;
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
    for (size_t chunk = 0; chunk < checkpoint.chunks[stretch].size(); ++chunk) {
      checkpoint.chunks[stretch][chunk]->copyTo(chunkOf(stretches, stretch, chunk).data());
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

// Room is made chunk by chunk, so the limit also holds while a checkpoint is being taken.
bool History::copyChunks(const Machine& machine, Checkpoint& checkpoint) {
  const Machine::Stretches stretches = machine.stretches();
  size_t added = 0;
  for (size_t stretch = 0; stretch < stretchCount; ++stretch) {
    for (size_t index = 0; index < checkpoint.chunks[stretch].size(); ++index) {
      std::shared_ptr<Chunk>& chunk = checkpoint.chunks[stretch][index];
      if (chunk) continue;
      chunk = std::make_shared<Chunk>(chunkOf(stretches, stretch, index), bytes_);
      if (checkpoint.packed) chunk->pack();
      added += checkpoint.packed ? chunk->bytes() : 0;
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
