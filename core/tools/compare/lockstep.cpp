#include "tools/compare/lockstep.h"

#include <algorithm>
#include <utility>

namespace fool::comparison {
namespace {

constexpr size_t longestTrace = size_t{1} << 22;
// Code for a language without loops cannot run this long, beyond its length, with nothing to show.
constexpr int64_t longestSilence = 1'000'000;

}  // namespace

Lockstep::Lockstep(const SourceIndex& sourceIndex, const Image& image,
                   const LockstepOptions& options)
    : sourceIndex_(sourceIndex),
      options_(options),
      machine_(image, options.machine),
      sanitizer_(machine_, true),
      source_(sourceIndex, options.conventions),
      activations_(1),
      trace_(256),

      entries_(sourceIndex.bodies.size()),
      tables_(sourceIndex.ast.classes.size()) {
  next_ = trace_.data();
  end_ = next_ + trace_.size();
  for (const BodyId body : entries_.keys()) entries_[body] = body == topLevelBody ? 0 : -1;
  const auto& places = sanitizer_.tracker().code().places();
  hasFrames_ =
      std::any_of(places.begin(), places.end(), [](auto& place) { return place.isFunction; });
  if (isLeftOpen()) end({});
}

void Lockstep::run() {
  while (!ending_) {
    const int64_t patience = lastEventStep_ + longestSilence + machine_.image().size();
    const int64_t until =
        options_.onlyOutput ? options_.maxSteps : std::min(patience, options_.maxSteps);
    if (machine_.state() != Machine::State::Running || machine_.steps() >= until)
      return followEnd();
    sanitizer_.run(machine_, until, this);
    if (isPaused_) return;
  }
}

bool Lockstep::runToReturn() {
  pausesAtReturns_ = true;
  if (std::exchange(isPaused_, false)) finishReturn();
  run();
  return !ending_;
}

bool Lockstep::notice(Op op) {
  if (op == Op::Js) return followJump();
  if (op == Op::Print) return followPrint();
  noteWrite(op);
  return true;
}

void Lockstep::makeRoom() {
  size_t used = trace_.size();
  if (used < longestTrace && !options_.onlyOutput) {
    trace_.resize(2 * used);
  } else {
    used /= 2;
    std::copy(trace_.data() + used, next_, trace_.data());
    forgotten_ += static_cast<int64_t>(used);
  }
  next_ = trace_.data() + used;
  end_ = trace_.data() + trace_.size();
}

std::span<const TraceEntry> Lockstep::traceOf(size_t activation) const {
  const bool isInnermost = activation + 1 == activations_.size();
  const int64_t end = isInnermost ? traceLength() : activations_[activation + 1].firstEntry;
  const auto at = [this](int64_t index) {
    return trace_.data() + std::max<int64_t>(index - forgotten_, 0);
  };
  return {at(activations_[activation].firstEntry), at(end)};
}

int64_t Lockstep::stepOf(const TraceEntry& entry) const {
  return machine_.steps() - (static_cast<uint32_t>(machine_.steps()) - entry.step);
}

bool Lockstep::fits(Value value, Word word) const {
  if (value.tag == Value::integer) return word == value.number;
  if (value.tag == Value::null) return word == machine_.image().null();
  if (value.tag != Value::object) return true;
  const Word address = source_.objectOf(value).address;
  return address == Object::unknown ? word != machine_.image().null() : word == address;
}

bool Lockstep::agrees(Value value, Word word) {
  if (!fits(value, word)) return false;
  if (value.tag != Value::object) return true;
  Object& object = source_.objectOf(value);
  object.address = word;
  if (!tables_[object.type]) tables_[object.type] = machine_.load(word);
  return true;
}

bool Lockstep::end(const Ending& ending) {
  ending_ = ending;
  return false;
}

// The assembly has done something. What the source made and assigned on its way there comes first.
bool Lockstep::expect(Event::Kind kind, Ending::Kind otherwise) {
  const auto isPassed = [this] {
    return source_.event().kind == Event::Kind::Call || source_.event().kind == Event::Kind::Return;
  };
  while (options_.onlyOutput && isPassed()) {
    if (++progress_ > options_.maxSteps) return end({otherwise});
    source_.proceed();
  }
  const Event::Kind next = source_.event().kind;
  if (isLeftOpen() || (next == Event::Kind::UsesNull && machine_.fault() &&
                       machine_.fault()->code == Code::NullDereference))
    return end({});
  const bool hasObjects = !options_.onlyOutput && !source_.made().empty();
  if (hasObjects) pairObjects();
  if (next == Event::Kind::OutOfRoom)
    return end({options_.onlyOutput ? otherwise : Ending::Kind::Limit});
  if (next != kind) return end({otherwise, machine_.load(machine_.registers().sp)});
  if (options_.onlyOutput) return true;
  return (source_.assignments().empty() || checkAssignments()) && (!hasObjects || checkObjects());
}

// What a use of null does is left open, so the comparison ends there. But if it is only a guess
// about `&&` or `||` that has led to it, the assembly must bear that out with a fault.
bool Lockstep::isLeftOpen() const {
  return source_.event().kind == Event::Kind::UsesNull &&
         !options_.conventions.has(Choice::EagerAnd) && !options_.conventions.has(Choice::EagerOr);
}

bool Lockstep::proceed() {
  ++progress_;
  lastEventStep_ = machine_.steps();
  creations_.clear();
  stored_.clear();
  freed_ = machine_.heapCounts().freed;
  source_.proceed();
  return !isLeftOpen() || end({});
}

bool Lockstep::followJump() {
  const int32_t before = std::exchange(depth_, sanitizer_.depth());
  if (options_.onlyOutput) return true;
  if (repeatDepth_ > 0) {
    lastEventStep_ = machine_.steps();
    if (depth_ >= repeatDepth_) return true;
    repeatDepth_ = 0;
    repeated_ = {};
    creations_.clear();
    return true;
  }
  if (depth_ > before) return isHelper() || followCall();
  return depth_ >= activations_.back().depth || followReturn();
}

// A subroutine that makes no frame, or one that runs an object's initialisers.
bool Lockstep::isHelper() const {
  const sanitizer::Tracker& tracker = sanitizer_.tracker();
  const Word entry = machine_.registers().ip;
  if (hasFrames_ && !tracker.code().needsFrame(entry)) return true;
  if (sourceIndex_.rules.fields != FieldStyle::Initialized) return false;
  const Word site = tracker.calls().current().site;
  return tracker.code().holds(site - 2, Op::Push) &&
         tracker.originAt(machine_.registers().sp).kind() != sanitizer::Kind::Frame;
}

bool Lockstep::followCall() {
  if (options_.conventions.has(Choice::Repeats)) repeated_ = repeatedCall();
  if (repeated_) {
    repeatDepth_ = depth_;
    return true;
  }
  return enterCall() || noteRepeat(repeatedCall());
}

bool Lockstep::noteRepeat(ExprId repeated) {
  if (ending_ && ending_->differs()) ending_->repeated = repeated;
  return false;
}

bool Lockstep::enterCall() {
  if (!expect(Event::Kind::Call, Ending::Kind::Calls)) return false;
  const Event& call = source_.event();
  if (const auto wrong = checkPassed(call.action->expr)) return end(*wrong);
  if (call.action->kind == Action::Kind::CallMethod) {
    const Word sp = machine_.registers().sp;
    const bool isApart = addressOfArgument({}, 0) > sp + 1;
    if (!agrees(call.self, machine_.load(sp)) &&
        !(isApart && agrees(call.self, machine_.load(sp + 1)))) {
      return end({Ending::Kind::Receiver, machine_.load(sp), call.self});
    }
  }
  activations_.push_back({static_cast<int32_t>(source_.frames().size()), depth_,
                          machine_.registers().ip, next_[-1].sp, next_[-1].top, traceLength()});
  return proceed();
}

// Without a call, where a method's arguments begin.
Word Lockstep::addressOfArgument(ExprId call, size_t index) const {
  const Conventions chosen = options_.conventions;
  const bool hasTwoLinks =
      chosen.has(Choice::TwoLinks) ||
      (chosen.has(Choice::ReceiverApart) &&
       (!call || sourceIndex_.names.isMethod(sourceIndex_.typing.uses[call].function)));
  Word address = machine_.registers().sp + (hasTwoLinks ? 2 : 1);
  if (!call) return address;
  const std::vector<ExprId>& arguments = sourceIndex_.ast.exprs[call].arguments;
  const bool isReversed = chosen.has(Choice::ArgumentsReversed);
  for (size_t i = isReversed ? index + 1 : 0; i < (isReversed ? arguments.size() : index); ++i) {
    address += wordsOf(sourceIndex_.typing.typeOf(arguments[i]));
  }
  return address;
}

std::optional<Ending> Lockstep::checkPassed(ExprId call) {
  const std::vector<ExprId>& arguments = sourceIndex_.ast.exprs[call].arguments;
  const bool isReversed = options_.conventions.has(Choice::ArgumentsReversed);
  Word address = addressOfArgument(call, isReversed ? arguments.size() - 1 : 0);
  for (size_t turn = 0; turn < arguments.size(); ++turn) {
    const size_t index = isReversed ? arguments.size() - 1 - turn : turn;
    const Value value = source_.valueOf(source_.frames().back(), arguments[index]);
    const Word word = machine_.load(address);
    if (!agrees(value, word)) {
      return Ending{Ending::Kind::Argument, word, value, static_cast<int32_t>(index)};
    }
    address += value.isFunction() ? 2 : 1;
  }
  return std::nullopt;
}

// Some compilers evaluate an operand of `&&` or `>=` twice. That is harmless unless it prints.
ExprId Lockstep::repeatedCall() {
  const Word entry = machine_.registers().ip;
  const Event& next = source_.event();
  const Frame& frame = source_.frames().back();
  if (next.kind == Event::Kind::Call &&
      entries_[SourceIndex::bodyOf(FunctionId{next.value.number})] == entry &&
      !checkPassed(next.action->expr)) {
    return {};
  }
  for (const Action* action = source_.planOf(frame).data(); action < frame.next; ++action) {
    const bool isCall =
        action->kind >= Action::Kind::Call && action->kind <= Action::Kind::CallMethod;
    if (!isCall || !source_.valueOf(frame, action->expr).isSet()) continue;
    FunctionId callee = sourceIndex_.typing.uses[action->expr].function;
    if (action->kind == Action::Kind::CallMethod) {
      const ExprId receiver = sourceIndex_.ast.exprs[action->expr].left;
      const Value self = receiver ? source_.valueOf(frame, receiver) : frame.self;
      callee = sourceIndex_.names.classes[source_.objectOf(self).type].methods[action->number];
    }
    if ((!callee || entries_[SourceIndex::bodyOf(callee)] == entry) && !checkPassed(action->expr)) {
      return action->expr;
    }
  }
  return {};
}

ExprId Lockstep::repeatedPrint(Word printed) const {
  const Frame& frame = source_.frames().back();
  for (const Action* action = frame.next; action-- != source_.planOf(frame).data();) {
    if (action->kind != Action::Kind::Print || action->result == action->a) continue;
    const Value value = source_.valueOf(frame, action->expr);
    if (value.isSet() && fits(value, printed)) return action->expr;
  }
  return {};
}

bool Lockstep::followReturn() {
  if (!expect(Event::Kind::Return, Ending::Kind::Returns)) return false;
  const Value result = source_.event().value;
  const Word top = next_[-1].top;
  const bool mayBeInRv = sanitizer_.tracker().code().callersReadRv();
  if (mayBeInRv && agrees(result, machine_.registers().rv)) {
    next_[-1].top = machine_.registers().rv;
  } else if (!agrees(result, top)) {
    return end({Ending::Kind::Result, top, result});
  }
  isPaused_ = pausesAtReturns_;
  return !isPaused_ && finishReturn();
}

// The callee's trace entries go, and that of its call shows the result.
bool Lockstep::finishReturn() {
  const Activation& ended = activations_.back();
  entries_[source_.frames().back().body] = ended.entry;
  const TraceEntry last = next_[-1];
  forgotten_ = std::min(forgotten_, ended.firstEntry);
  next_ = trace_.data() + (ended.firstEntry - forgotten_);
  if (next_ > trace_.data()) {
    next_[-1].top = last.top;
    next_[-1].sp = last.sp;
  }
  activations_.pop_back();
  return proceed();
}

bool Lockstep::followPrint() {
  const Word printed = machine_.output().back();
  machine_.output().clear();
  if (repeatDepth_ > 0)
    return end({.kind = Ending::Kind::Prints, .found = printed, .repeated = repeated_});
  if (expect(Event::Kind::Print, Ending::Kind::Prints)) {
    if (agrees(source_.event().value, printed)) return proceed();
    end({Ending::Kind::Printed, printed, source_.event().value});
  }
  if (ending_->kind == Ending::Kind::Prints) ending_->found = printed;
  return noteRepeat(repeatedPrint(printed));
}

void Lockstep::followEnd() {
  const std::optional<Problem>& fault = machine_.fault();
  const int64_t silence = machine_.steps() - lastEventStep_;
  const bool isAstray = !options_.onlyOutput && silence > int64_t{2} * machine_.image().size();
  if (machine_.state() == Machine::State::Running) {
    const bool stalls = isAstray && silence >= std::min(longestSilence, options_.maxSteps / 2);
    end({stalls ? Ending::Kind::Stalls : Ending::Kind::Limit});
  } else if (fault && fault->code == Code::OutOfMemory && !isAstray) {
    end({Ending::Kind::Limit});
  } else if (fault) {
    const bool divides = fault->code == Code::DivisionByZero;
    if (expect(Event::Kind::DividesByZero, Ending::Kind::Faults)) {
      end({divides ? Ending::Kind::Agrees : Ending::Kind::Faults});
    }
  } else if (expect(Event::Kind::End, Ending::Kind::Halts)) {
    // The program's value stays on the stack, unless the code goes on to clear that.
    const TraceEntry* last = next_ - 1;
    const auto ran = [&](Op op) { return tracked().code().holds(last->instruction, op); };
    while (last > trace_.data() && (ran(Op::Halt) || ran(Op::B))) --last;
    const bool clears = next_ == trace_.data() || ran(Op::Pop) || ran(Op::Print) || ran(Op::Srv) ||
                        ran(Op::Sfp) || ran(Op::Cfp);
    const Value result = source_.event().value;
    end(clears || agrees(result, last->top) ? Ending{}
                                            : Ending{Ending::Kind::Result, last->top, result});
  }
}

void Lockstep::noteWrite(Op op) {
  if (options_.onlyOutput || repeatDepth_ > 0) return;
  const TraceEntry& last = next_[-1];
  if (op == Op::New) creations_.push_back({last.top, last.instruction, machine_.steps() - 1});
  if (op == Op::Sw && !source_.assignments().empty() && next_ - trace_.data() > 1) {
    stored_.push_back(machine_.load(next_[-2].top));
  }
  const std::vector<sanitizer::Anchor>& anchors = sanitizer_.tracker().anchors();
  if (op == Op::Shp && std::exchange(anchors_, anchors.size()) < anchors.size()) {
    creations_.push_back({anchors.back().address, last.instruction, machine_.steps() - 1});
  }
}

// The objects that both have made since the last event are paired in order, if they are as many.
// Otherwise an object is known by the first word that stands for it.
void Lockstep::pairObjects() {
  const std::vector<Value>& made = source_.made();
  if (creations_.size() > made.size()) {
    std::erase_if(creations_, [&](const Creation& laid) { return fieldsAt(laid.address) < 0; });
  }
  if (creations_.size() != made.size() || machine_.heapCounts().freed != freed_) return;

  for (size_t index = 0; index < made.size(); ++index) {
    const Creation& creation = creations_[index];
    Object& object = source_.objectOf(made[index]);
    object.instruction = creation.instruction;
    object.step = creation.step;
    const Word fields = fieldsAt(creation.address);
    const bool isIt =
        made.size() == 1 ? fields >= 0 : fields == static_cast<Word>(object.fields.size());
    if (isIt) agrees(made[index], creation.address);
  }
}

// Negative if there is no object at the address, or none that is laid out in a known way.
Word Lockstep::fieldsAt(Word address) const {
  if (machine_.heap().isLive(address)) return machine_.heap().blockAt(address).size - 1;
  const auto block = tracked().manualBlockAt(address);
  return block && block->kind == sanitizer::ManualBlock::Kind::Object ? address - block->start : -1;
}

bool Lockstep::checkObjects() {
  for (const Value value : source_.made()) {
    const Object& object = source_.objectOf(value);
    if (object.instruction < 0 || object.address == Object::unknown || !object.isFinished) continue;
    if (fieldsAt(object.address) != static_cast<Word>(object.fields.size())) continue;
    const Word stride = machine_.heap().isLive(object.address) ? 1 : -1;
    if (!checkFields(value, object.address + stride, stride)) return false;
  }
  return true;
}

// Their order is the compiler's own business, until it reads them in another.
bool Lockstep::checkFields(Value value, Word first, Word stride) {
  Object& object = source_.objectOf(value);
  const auto count = static_cast<Word>(object.fields.size());
  Word wrong = 0;
  while (wrong < count && fits(object.fields[wrong], machine_.load(first + stride * wrong)))
    ++wrong;

  std::vector<Word> words;
  for (Word index = wrong; index < count; ++index) {
    words.push_back(machine_.load(first + stride * index));
  }
  for (Word index = wrong; index < count; ++index) {
    const Value field = object.fields[index];
    if (field.tag == Value::object && source_.objectOf(field).address == Object::unknown) continue;
    const auto word =
        std::find_if(words.begin(), words.end(), [&](Word w) { return fits(field, w); });
    if (word == words.end()) {
      return end({Ending::Kind::Field, machine_.load(first + stride * wrong), object.fields[wrong],
                  wrong, value});
    }
    words.erase(word);
  }
  object.isChecked = true;
  return true;
}

// The assembly may store other words too.
bool Lockstep::checkAssignments() {
  auto word = stored_.begin();
  for (const Evaluator::Assignment& assignment : source_.assignments()) {
    word = std::find_if(word, stored_.end(), [&](Word w) { return fits(assignment.value, w); });
    if (word == stored_.end()) {
      return end({.kind = Ending::Kind::Stored,
                  .expected = assignment.value,
                  .action = assignment.action});
    }
    ++word;
  }
  return true;
}

}  // namespace fool::comparison
