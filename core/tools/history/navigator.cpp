#include "tools/history/navigator.h"

#include <algorithm>

#include "machine/frames.h"

namespace fool {
namespace {

// Most movements are shorter than this. They are stepped, which needs no translation and leaves
// the last instruction's effects known.
constexpr int64_t shortMovement = 256;
constexpr int64_t scanGrowth = 16;
constexpr int64_t widestScan = int64_t{1} << 50;

bool followsCalls(Motion motion) {
  return motion == Motion::Over || motion == Motion::Out;
}

// With frame maps, depth is the height of the stack under a frame: the fast engine need count
// nothing.
int64_t depthOf(const Frame& frame, const Machine& machine) {
  return frame.routine.index == 0 ? -1 : machine.memoryWords() - frame.top - frame.height;
}

// All other instructions write only to the top of the stack.
bool writesAnywhere(Op op) {
  return op == Op::Sw || op == Op::Astore || op == Op::New || op == Op::Alloc || op == Op::Array ||
         op == Op::RefArray || op == Op::GcArray || op == Op::GcRefArray || op == Op::CellStore ||
         op == Op::CellCall || op == Op::CellReturn;
}

}  // namespace

Stop Navigator::move(Motion motion, Direction direction, int64_t budget) {
  movement_ = {Phase::Forward, motion, direction};
  adoptFrame();
  if (direction == Direction::Backward) {
    const int64_t now = recording_.now();
    movement_.scanWidth = shortMovement;
    searchBefore(now);
    if (motion == Motion::Instruction && now > 0) {
      movement_.found = wroteWatchedWord() ? Stop::Watchpoint : Stop::Done;
      movement_.target = now - 1;
      movement_.phase = Phase::Landing;
    }
  }
  return resume(budget);
}

Stop Navigator::seek(int64_t step, int64_t budget) {
  movement_ = {Phase::Seeking};
  movement_.target = std::max<int64_t>(step, 0);
  if (std::abs(movement_.target - recording_.now()) > shortMovement) {
    movement_.travel = Recording::Travel::Far;
  }
  return resume(budget);
}

Stop Navigator::seekLastWrite(Word address, int64_t budget) {
  movement_ = {Phase::Rewinding, Motion::Continue, Direction::Backward, {address}};
  chooseStops();
  movement_.scanWidth = shortMovement;
  searchBefore(recording_.now());
  return resume(budget);
}

Stop Navigator::resume(int64_t budget) {
  budget = std::max<int64_t>(budget, 1);
  const int64_t workBefore = recording_.work();
  std::optional<Stop> stop;
  while (!stop) {
    const int64_t left = budget - (recording_.work() - workBefore);
    if (left <= 0) return Stop::Paused;
    stop = proceed(left);
  }
  recording_.settle();
  if (stop == Stop::Done && movement_.phase == Phase::Forward && recording_.ended()) {
    stop = Stop::End;
  }
  movement_ = {};
  return *stop;
}

void Navigator::setBreakpoints(const std::vector<Word>& addresses) {
  breakpoints_ = addresses;
  std::erase_if(breakpoints_, [this](Word address) {
    return !recording_.machine().image().isInstruction(address);
  });
  std::sort(breakpoints_.begin(), breakpoints_.end());
  chooseStops();
}

void Navigator::setWatchpoints(const std::vector<Word>& addresses) {
  watchpoints_ = addresses;
  chooseStops();
}

std::optional<Stop> Navigator::proceed(int64_t budget) {
  switch (movement_.phase) {
    case Phase::Idle: return Stop::Done;
    case Phase::Forward: return goForward(budget);
    case Phase::Scanning: return scan(budget);
    default: break;
  }
  const bool passes = movement_.phase == Phase::Rewinding;
  const Recording::Travel travel = passes ? Recording::Travel::Passing : movement_.travel;
  if (!recording_.approach(movement_.target, travel, budget)) return std::nullopt;
  if (movement_.phase == Phase::Landing) return land();
  if (movement_.phase == Phase::Seeking) {
    return recording_.now() == movement_.target ? Stop::Done : Stop::End;
  }
  movement_.phase = Phase::Scanning;
  movement_.callAtScanStart = callSteppedOver();
  return std::nullopt;
}

std::optional<Stop> Navigator::goForward(int64_t budget) {
  const int64_t from = recording_.now();
  if (recording_.ended()) return Stop::End;
  // Stepping over goes singly through its own frame, and runs each call up to its return address.
  const bool inOwnFrame = movement_.motion == Motion::Over && depth() == movement_.depth;
  if (advance(inOwnFrame ? 1 : std::min(budget, INT64_MAX - from))) return Stop::Watchpoint;
  if (recording_.now() == from) return Stop::End;
  if (atBreakpoint()) return Stop::Breakpoint;

  if (inOwnFrame && depth() > movement_.depth) {
    movement_.exits = {recording_.machine().registers().ra};
    chooseStops();
  }
  if (!motionMayEnd()) return std::nullopt;
  if (movement_.motion != Motion::Over || atStepStart()) return Stop::Done;
  adoptFrame();
  return std::nullopt;
}

std::optional<Stop> Navigator::scan(int64_t budget) {
  const int64_t now = recording_.now();
  if (now == movement_.scanEnd) {
    if (movement_.found) {
      movement_.phase = Phase::Landing;
      return std::nullopt;
    }
    if (movement_.callAtScanStart) {
      movement_.seeksCall = true;
      movement_.exits = {*movement_.callAtScanStart};
      chooseStops();
    }
    searchBefore(movement_.target);
    return std::nullopt;
  }

  const bool stopsHere = atBreakpoint() || motionMayEnd();
  const bool writes = advance(std::min(budget, movement_.scanEnd - now));
  if (writes || stopsHere) {
    movement_.found = writes ? Stop::Watchpoint : Stop::Done;
    movement_.target = now;
  }
  return std::nullopt;
}

std::optional<Stop> Navigator::land() {
  if (movement_.found == Stop::Watchpoint) {
    return seeksLastWrite() ? Stop::Done : Stop::Watchpoint;
  }
  if (movement_.found == Stop::Done && atBreakpoint()) return Stop::Breakpoint;
  if (recording_.now() == 0) return Stop::Start;
  if (movement_.motion != Motion::Over || atStepStart()) return Stop::Done;
  adoptFrame();
  movement_.scanWidth = shortMovement;
  searchBefore(recording_.now());
  return std::nullopt;
}

// The stretches grow, since what is looked for is usually near, until each is a whole gap between
// two checkpoints.
void Navigator::searchBefore(int64_t step) {
  movement_.found = std::nullopt;
  movement_.scanEnd = step;
  movement_.target =
      std::max(step - movement_.scanWidth, recording_.history().stepBefore(step - 1));
  movement_.scanWidth = std::min(movement_.scanWidth * scanGrowth, widestScan);
  movement_.phase = step == 0 ? Phase::Landing : Phase::Rewinding;
}

// Makes the running frame the one that the movement steps over in, or out of. Stepping over
// adopts the caller's frame on leaving its own, so that it enters no other call.
void Navigator::adoptFrame() {
  const Machine& machine = recording_.machine();
  const bool backward = movement_.direction == Direction::Backward;
  movement_.depth = depth();
  movement_.seeksCall = false;
  movement_.exits.clear();
  if (const auto frame = innermostFrame(machine); frame && followsCalls(movement_.motion)) {
    if (const auto caller = callerOf(machine, *frame)) {
      const auto call = static_cast<Op>(machine.image().code[caller->ip]);
      movement_.exits.push_back(backward ? caller->ip : caller->ip + infoOf(call).size());
    }
    if (backward && movement_.motion == Motion::Over) {
      for (const Item& item : machine.image().items) {
        const bool isStep = item.kind == Item::Kind::Instruction && item.site.startsStep;
        if (isStep && item.site.routine == frame->routine) movement_.exits.push_back(item.address);
      }
    }
  }
  chooseStops();
}

void Navigator::chooseStops() {
  stops_ = breakpoints_;
  stops_.insert(stops_.end(), movement_.exits.begin(), movement_.exits.end());
  if (watched().empty()) return;
  for (const Item& item : recording_.machine().image().items) {
    if (item.kind == Item::Kind::Instruction && writesAnywhere(item.op)) {
      stops_.push_back(item.address);
    }
  }
}

bool Navigator::advance(int64_t steps) {
  const int64_t from = recording_.now();
  steps = std::min(steps, stepsSafeFromWrites());
  if (steps <= 1 || movement_.motion == Motion::Into || movement_.singleSteps < shortMovement) {
    ++movement_.singleSteps;
    recording_.step();
    return recording_.now() > from && wroteWatchedWord();
  }
  const bool unhindered =
      movement_.motion == Motion::Continue && breakpoints_.empty() && watched().empty();
  recording_.run(from + steps, unhindered ? nullptr : &stops_);
  return false;
}

// A number that is greater in a callee than in its caller, and the same throughout one call.
int64_t Navigator::depth() const {
  const Machine& machine = recording_.machine();
  if (!machine.image().debug) return recording_.state().sanitizer->depth();
  const auto frame = innermostFrame(machine);
  return frame ? depthOf(*frame, machine) : -1;
}

// The `js` at which the movement's frame waits, if it does.
std::optional<Word> Navigator::callSteppedOver() const {
  if (movement_.motion != Motion::Over || depth() <= movement_.depth) return std::nullopt;
  const Machine& machine = recording_.machine();
  for (auto frame = innermostFrame(machine); frame; frame = callerOf(machine, *frame)) {
    if (depthOf(*frame, machine) <= movement_.depth) return frame->ip;
  }
  return std::nullopt;
}

bool Navigator::atStepStart() const {
  const Image& image = recording_.machine().image();
  const auto ip = static_cast<size_t>(recording_.machine().registers().ip);
  if (image.debug) return image.siteAt(recording_.machine().registers().ip).startsStep;
  return ip >= stepStarts_.size() || stepStarts_[ip];
}

bool Navigator::atBreakpoint() const {
  const Machine& machine = recording_.machine();
  return !seeksLastWrite() && machine.state() != Machine::State::Halted &&
         std::binary_search(breakpoints_.begin(), breakpoints_.end(), machine.registers().ip);
}

bool Navigator::motionMayEnd() const {
  switch (movement_.motion) {
    case Motion::Instruction: return true;
    case Motion::Into: return atStepStart();
    case Motion::Over:
      return depth() < movement_.depth + (atStepStart() || movement_.seeksCall ? 1 : 0);
    case Motion::Out: return depth() < movement_.depth;
    case Motion::Continue: break;
  }
  return false;
}

// Up to the next instruction that may write anywhere, a word is safe until `sp` can have come near.
int64_t Navigator::stepsSafeFromWrites() const {
  constexpr int64_t mostPopped = 3;
  const Image& image = recording_.machine().image();
  const Registers& registers = recording_.machine().registers();
  int64_t steps = INT64_MAX;
  for (const int64_t address : watched()) {
    if (writesAnywhere(static_cast<Op>(image.code[registers.ip]))) return 0;
    steps = std::min(steps, std::abs(address - registers.sp) / mostPopped - 1);
  }
  return steps;
}

bool Navigator::wroteWatchedWord() {
  return std::any_of(watched().begin(), watched().end(),
                     [this](Word address) { return recording_.effects().wrote(address); });
}

}  // namespace fool
