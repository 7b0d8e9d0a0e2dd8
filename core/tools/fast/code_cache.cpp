#include "tools/fast/code_cache.h"

#include <algorithm>
#include <utility>

#include "tools/fast/selection.h"
#include "tools/fast/trace_builder.h"
#include "tools/fast/translator.h"

namespace fool {
namespace {

// With their exits, these take some tens of megabytes. Past that, translation starts afresh.
constexpr size_t maxOperations = 100'000;

constexpr BlockEntry closedEntry;

}  // namespace

CodeCache::CodeCache(const Image& image, int warmUp)
    : image_(image),
      warmUp_(static_cast<uint8_t>(std::clamp(warmUp, 0, 255))),
      breakpoints_(image.code.size() + 1) {
  clear();
}

void CodeCache::clear() {
  entries_.clear();
  visits_.assign(breakpoints_.size(), 0);
  blocks_.clear();
  operations_ = 0;
}

void CodeCache::setBreakpoints(const std::vector<Word>& addresses) {
  std::vector<uint8_t> breakpoints(breakpoints_.size());
  for (const Word address : addresses) {
    if (isBelow(address, image_.size())) breakpoints[address] = 1;
  }
  if (breakpoints == breakpoints_) return;
  breakpoints_ = std::move(breakpoints);
  clear();
}

const BlockEntry* CodeCache::blockFor(Word ip, Word sp, Word fp, Word stackWords) {
  if (operations_ > maxOperations) clear();
  const BlockEntry* const known = entries_.empty() ? &closedEntry : entries_[ip];
  const bool isNew = known == &closedEntry;
  if (!isNew && known->suits(sp, fp)) return known->reach <= stackWords ? known : nullptr;
  if (visits_[ip] < warmUp_) {
    ++visits_[ip];
    return nullptr;
  }
  if (!image_.isInstruction(ip) || isBreakpoint(ip)) return nullptr;

  // A large program that never gets hot never pays for this table.
  if (entries_.empty()) entries_.assign(visits_.size(), &closedEntry);
  TranslatedBlock& block = *blocks_.emplace_back(std::make_unique<TranslatedBlock>());
  block.address = ip;
  block.reach = 0;
  SymbolicState state;
  state.ip = ip;
  // In compiled code, `fp` is always the same distance from `sp` at a given instruction, which
  // makes variables plain slots. Where that has proved false, or a new frame starts, it is not
  // assumed.
  if (isNew && image_.code[ip] != static_cast<Word>(Op::Cfp)) {
    block.fpOffset = wrappingSub(fp, sp);
    block.fpMask = -1;
    state.fp = {slots::sp, block.fpOffset};
  }
  block.first = translate(*this, block, std::move(state), stackWords, true);
  operations_ += block.traces.back().size();
  return entries_[ip] = &block;
}

const Operation* CodeCache::grow(const Exit& exit, const Word* base, Word stackWords) {
  if (operations_ > maxOperations) return nullptr;
  SymbolicState state = exit.state;
  Operation* from = exit.from;
  bool mayGuess = true;
  if (exit.reason == Exit::Reason::Guess) {
    // A row of Gotos was left here. Each becomes a test for a value seen, and the last takes the
    // rest.
    while (from->code != static_cast<uint8_t>(Operation::Kind::Goto)) ++from;
    mayGuess = from - exit.from < TraceBuilder::maxGuesses;
    if (mayGuess) {
      const Value word = state.read(state.guessed);
      const Value seen = Value::constant(word.in(base));
      *from = operationFor(state, Operation::Kind::IfEqual, word, seen);
      if (from != exit.trace) pairUp(from[-1], *from);
      state.write(state.guessed, seen);
      state.learn(word, seen.number);
    }
  }
  from->target = translate(*this, *exit.block, std::move(state), stackWords, mayGuess);
  operations_ += exit.block->traces.back().size();
  return from->target;
}

}  // namespace fool
