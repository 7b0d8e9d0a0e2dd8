#include "tools/compare/evaluator.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace fool::comparison {
namespace {

// Each comes to a few hundred megabytes.
constexpr size_t mostSlots = 32'000'000;
constexpr size_t mostFrames = 4'000'000;
constexpr size_t mostObjects = 4'000'000;
constexpr size_t leastCollection = 1024;

int32_t operate(Operator op, Value a, Value b) {
  switch (op) {
    case Operator::Negate: return wrappingSub(0, a.number);
    case Operator::Not: return a.number == 0;
    case Operator::Add: return wrappingAdd(a.number, b.number);
    case Operator::Subtract: return wrappingSub(a.number, b.number);
    case Operator::Multiply: return wrappingMult(a.number, b.number);
    case Operator::Divide: return wrappingDiv(a.number, b.number);
    case Operator::Remainder: return wrappingMod(a.number, b.number);
    case Operator::Equal: return a == b;
    case Operator::NotEqual: return a != b;
    case Operator::Less: return a.number < b.number;
    case Operator::LessEqual: return a.number <= b.number;
    case Operator::Greater: return a.number > b.number;
    case Operator::GreaterEqual: return a.number >= b.number;
    case Operator::And: return a.number != 0 && b.number != 0;
    case Operator::Or: return a.number != 0 || b.number != 0;
  }
  return 0;
}

}  // namespace

Evaluator::Evaluator(const SourceIndex& sourceIndex, Conventions conventions)
    : sourceIndex_(sourceIndex),
      conventions_(conventions),
      plans_(sourceIndex.bodies.size()),
      nextCollection_(leastCollection) {
  if (enter(topLevelBody, 0, {})) run();
}

void Evaluator::proceed() {
  made_.clear();
  assignments_.clear();
  if (event_.kind == Event::Kind::Call) {
    const int32_t callerBase = frames_.back().base;
    if (!enter(SourceIndex::bodyOf(FunctionId{event_.value.number}), event_.value.tag,
               event_.self)) {
      return;
    }
    Value* parameter = slots_.data() + frames_.back().base;
    for (const ExprId argument : sourceIndex_.ast.exprs[event_.action->expr].arguments) {
      *parameter++ = slots_[callerBase + sourceIndex_.settings[argument].slot];
    }
  } else if (event_.kind == Event::Kind::Return) {
    leave(event_.value);
  } else if (event_.kind == Event::Kind::Print) {
    slots_[frames_.back().base + frames_.back().next++->result] = event_.value;
  } else {
    return;
  }
  run();
}

void Evaluator::run() {
  using Kind = Action::Kind;
  Frame* frame = &frames_.back();
  Value* slots = slots_.data() + frame->base;
  const Action* action = frame->next;
  const auto stop = [&](Event::Kind kind, Value value = {}, Value self = {}) {
    frame->next = action;
    event_ = {kind, action, value, self};
  };
  const auto outer = [&]() -> Value& {
    return action->hops == 0 ? slots[action->number]
                             : slots_[frames_[climb(action->hops)].base + action->number];
  };
  const auto slotOrSelf = [&](int32_t slot) { return slot < 0 ? frame->self : slots[slot]; };

  for (;; ++action) {
    switch (action->kind) {
      case Kind::Constant: slots[action->result] = {action->number, Value::integer}; break;
      case Kind::Null: slots[action->result] = {0, Value::null}; break;
      case Kind::This: slots[action->result] = frame->self; break;
      case Kind::Load: slots[action->result] = outer(); break;
      case Kind::Function: slots[action->result] = {action->number, climb(action->hops)}; break;
      case Kind::OwnField:
      case Kind::Field: {
        const Value object = slotOrSelf(action->a);
        if (object.tag != Value::object) return stop(Event::Kind::UsesNull);
        slots[action->result] = objectOf(object).fields[action->number];
        break;
      }
      case Kind::Operate: {
        const Value b = action->b < 0 ? Value{} : slots[action->b];
        const bool divides = action->op == Operator::Divide || action->op == Operator::Remainder;
        if (divides && b.number == 0) return stop(Event::Kind::DividesByZero);
        slots[action->result] = {operate(action->op, slots[action->a], b), Value::integer};
        break;
      }
      case Kind::Move:
      case Kind::Declare: slots[action->result] = slots[action->a]; break;
      case Kind::Reserve: slots[action->result] = zeroOf({action->number}); break;
      case Kind::Store:
        outer() = slots[action->result] = slots[action->a];
        assignments_.push_back({action, slots[action->a]});
        break;
      case Kind::StoreField: {
        const Value object = slotOrSelf(action->b);
        if (object.tag != Value::object) return stop(Event::Kind::UsesNull);
        objectOf(object).fields[action->number] = slots[action->result] = slots[action->a];
        if (!sourceIndex_.bodies[frame->body].initializes) {
          assignments_.push_back({action, slots[action->a]});
        }
        break;
      }

      case Kind::JumpIf:
        if ((slots[action->a].number != 0) != (action->b != 0)) break;
        [[fallthrough]];
      case Kind::Jump: action = plans_[frame->body].data() + action->number - 1; break;

      case Kind::Call:
      case Kind::CallValue: {
        const Value callee =
            action->kind == Kind::Call ? Value{action->number, climb(action->hops)} : outer();
        return stop(Event::Kind::Call, callee, frames_[callee.tag].self);
      }
      case Kind::CallMethod: {
        const Value object = slotOrSelf(action->a);
        if (object.tag != Value::object) return stop(Event::Kind::UsesNull);
        const ClassEntry& type = sourceIndex_.names.classes[objectOf(object).type];
        return stop(Event::Kind::Call, {type.methods[action->number].index, 0}, object);
      }
      case Kind::Print: return stop(Event::Kind::Print, slots[action->a]);

      case Kind::New:
        if (objects_.size() >= mostObjects && freeObjects_.empty()) {
          return stop(Event::Kind::OutOfRoom);
        }
        slots[action->result] = create(*action);
        break;
      case Kind::Finish:
        objectOf(slots[action->a]).isFinished = true;
        if (!conventions_.has(Choice::ObjectFirst)) made_.push_back(slots[action->a]);
        break;

      // Initialisers have a frame here, but the assembly need not make a call for them.
      case Kind::Initialize:
      case Kind::Return:
        frame->next = action;
        if (action->kind == Kind::Initialize) {
          if (!enter({action->number}, 0, slotOrSelf(action->a))) return;
        } else if (sourceIndex_.bodies[frame->body].initializes) {
          leave({});
        } else {
          return stop(frames_.size() == 1 ? Event::Kind::End : Event::Kind::Return,
                      action->a < 0 ? Value{0, Value::nothing} : slots[action->a]);
        }
        frame = &frames_.back();
        slots = slots_.data() + frame->base;
        action = frame->next - 1;
        break;

      case Kind::Operand:
      case Kind::DeclareFunction: break;
    }
  }
}

bool Evaluator::enter(BodyId body, int32_t link, Value self) {
  const size_t base = slotsInUse_;
  const size_t end = base + sourceIndex_.bodies[body].slots;
  if (end > mostSlots || frames_.size() == mostFrames) {
    event_.kind = Event::Kind::OutOfRoom;
    return false;
  }
  if (plans_[body].empty()) plans_[body] = comparison::planOf(sourceIndex_, body, conventions_);
  if (end > slots_.size()) slots_.resize(std::min(2 * end, mostSlots));
  std::fill(slots_.data() + base, slots_.data() + end, Value{});
  slotsInUse_ = end;
  frames_.push_back({body, static_cast<int32_t>(base), link, self, plans_[body].data()});
  return true;
}

void Evaluator::leave(Value result) {
  slotsInUse_ = frames_.back().base;
  frames_.pop_back();
  const Action* call = frames_.back().next++;
  if (result.isSet()) slots_[frames_.back().base + call->result] = result;
}

int32_t Evaluator::climb(int32_t hops) const {
  auto index = static_cast<int32_t>(frames_.size()) - 1;
  for (; hops > 0; --hops) index = frames_[index].link;
  return index;
}

Value Evaluator::zeroOf(VariableId variable) const {
  return {0, sourceIndex_.typing.typeOf(variable).isReference() ? Value::null : Value::integer};
}

Value Evaluator::create(const Action& action) {
  if (freeObjects_.empty() && objects_.size() >= nextCollection_) collect();
  if (freeObjects_.empty()) {
    freeObjects_.push_back(static_cast<int32_t>(objects_.size()));
    objects_.emplace_back();
  }
  const Value value{freeObjects_.back(), Value::object};
  freeObjects_.pop_back();

  Object& object = objectOf(value);
  object = {action.expr, {action.number}, std::move(object.fields)};
  object.fields.clear();
  if (sourceIndex_.rules.fields == FieldStyle::Initialized) {
    object.isFinished = false;
    for (const VariableId field : sourceIndex_.names.classes[object.type].fields) {
      object.fields.push_back(zeroOf(field));
    }
  }
  for (const ExprId argument : sourceIndex_.ast.exprs[action.expr].arguments) {
    object.fields.push_back(valueOf(frames_.back(), argument));
  }
  if (object.isFinished || conventions_.has(Choice::ObjectFirst)) made_.push_back(value);
  return value;
}

// Marks and sweeps, so that a long run needs no more objects than it keeps alive.
void Evaluator::collect() {
  std::vector<Value> reached = made_;
  for (const Assignment& assignment : assignments_) reached.push_back(assignment.value);
  for (const Frame& frame : frames_) reached.push_back(frame.self);
  std::copy_if(slots_.data(), slots_.data() + slotsInUse_, std::back_inserter(reached),
               [](Value value) { return value.tag == Value::object; });
  while (!reached.empty()) {
    const Value value = reached.back();
    reached.pop_back();
    if (value.tag != Value::object || objectOf(value).isMarked) continue;
    Object& object = objectOf(value);
    object.isMarked = true;
    reached.insert(reached.end(), object.fields.begin(), object.fields.end());
  }
  for (size_t index = 0; index < objects_.size(); ++index) {
    if (!std::exchange(objects_[index].isMarked, false)) {
      freeObjects_.push_back(static_cast<int32_t>(index));
    }
  }
  // The next one waits until it is paid for by as many new objects as this one had work.
  const size_t live = objects_.size() - freeObjects_.size();
  nextCollection_ = 2 * live + slotsInUse_ / 8 + leastCollection;
}

}  // namespace fool::comparison
