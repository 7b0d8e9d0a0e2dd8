// Walks through what one call has run, to the first instruction that is not as the source has it.

#include <algorithm>

#include "compiler/source/concat.h"
#include "tools/compare/diagnosis.h"

namespace fool::comparison {

// An idiom or a folded constant can make a right part look wrong. So whatever has been seen to lead
// to a right value is cleared first.
Diagnosis::Trail Diagnosis::trailOf(size_t activation) const {
  // Only code that loops runs more than this, and it went wrong in the first round.
  const size_t longest = 2 * run_.machine().image().code.size();
  Trail trail{activation, run_.traceOf(activation)};
  trail.steps = trail.steps.first(std::min(trail.steps.size(), longest));

  for (size_t index = 0; index < trail.steps.size(); ++index) {
    const Match* const match = alignment_.matchAt(trail.steps[index].instruction);
    if (match == nullptr || !match->expected.isRequired()) continue;
    const ExprId id = match->expected.expr;
    if (!id || frameFor(trail, id) == nullptr || brokenGuard(trail, id)) continue;
    if (const GuardId guard = sourceIndex_.settings[id].guard) {
      trail.cleared.insert(sourceIndex_.guards[guard].condition.index);
    }
    const Expr& expr = ast_.exprs[id];
    const Value value = valueOf(trail, id);
    const Landmark::Kind kind = match->found.kind;
    const bool operates = kind == Landmark::Kind::Arithmetic || kind == Landmark::Kind::Test;
    if (operates && expr.right) {
      const Operands operands = operandsAt({trail, index}, id);
      if (operands.areStraight || operands.areCrossed) {
        trail.cleared.insert({expr.left.index, expr.right.index});
      }
    }
    const bool isRight =
        kind == Landmark::Kind::Call ||
        (kind == Landmark::Kind::Print && index + 1 < trail.steps.size()) ||
        (kind == Landmark::Kind::Arithmetic && run_.fits(value, trail.steps[index].top)) ||
        (expr.kind == Expr::Kind::New && value.isSet() && source_.objectOf(value).isChecked);
    if (value.isSet() && isRight) trail.cleared.insert(id.index);
  }
  return trail;
}

// The call's own frame, or that of initialisers which it is running.
const Frame* Diagnosis::frameFor(const Trail& trail, ExprId id) const {
  const std::vector<Activation>& activations = run_.activations();
  const size_t first = activations[trail.activation].frame;
  const bool isInnermost = trail.activation + 1 == activations.size();
  size_t end = isInnermost ? source_.frames().size() : activations[trail.activation + 1].frame;
  for (; end > first; --end) {
    const Frame& frame = source_.frames()[end - 1];
    if (!id || frame.body == sourceIndex_.settings[id].body) return &frame;
  }
  return nullptr;
}

Value Diagnosis::valueOf(const Trail& trail, ExprId id) const {
  const Frame* const frame = id ? frameFor(trail, id) : nullptr;
  return frame != nullptr ? source_.valueOf(*frame, id) : Value{};
}

Diagnosis::Operands Diagnosis::operandsAt(Moment at, ExprId binary) const {
  const std::span<const TraceEntry> steps = at.trail.steps;
  if (at.index == 0) return {};
  Operands operands{.b = steps[at.index - 1].top};
  size_t earlier = at.index - 1;
  while (earlier > 0 && steps[earlier].sp <= steps[at.index - 1].sp) --earlier;
  operands.a = steps[earlier].top;

  const Value left = valueOf(at.trail, ast_.exprs[binary].left);
  const Value right = valueOf(at.trail, ast_.exprs[binary].right);
  if (!left.isSet() || !right.isSet()) return operands;
  operands.areStraight = run_.fits(left, operands.a) && run_.fits(right, operands.b);
  operands.areCrossed = run_.fits(left, operands.b) && run_.fits(right, operands.a);
  return operands;
}

bool Diagnosis::isCleared(const Trail& trail, ExprId id) const {
  for (; id; id = sourceIndex_.settings[id].parent) {
    if (trail.cleared.contains(id.index)) return true;
  }
  return false;
}

// The branch around the expression that the source did not take, if there is one.
GuardId Diagnosis::brokenGuard(const Trail& trail, ExprId id) const {
  if (valueOf(trail, id).isSet()) return {};
  for (GuardId guard = sourceIndex_.settings[id].guard; guard;
       guard = sourceIndex_.guards[guard].outer) {
    const Value condition = valueOf(trail, sourceIndex_.guards[guard].condition);
    if (!condition.isSet()) continue;
    return (condition.number != 0) == sourceIndex_.guards[guard].value ? GuardId{} : guard;
  }
  return {};
}

Suspicion Diagnosis::scan(const Trail& trail) const {
  for (size_t index = 0; index < trail.steps.size(); ++index) {
    if (Suspicion found = checkLandmark({trail, index})) return found;
    if (Suspicion found = checkJump({trail, index})) return found;
    if (Suspicion found = checkAdvance({trail, index})) return found;
  }
  return std::nullopt;
}

Suspicion Diagnosis::checkLandmark(Moment at) const {
  const TraceEntry& step = at.trail.steps[at.index];
  const Match* const match = alignment_.matchAt(step.instruction);
  if (match == nullptr || !match->expected.isRequired() || !match->expected.expr) return {};
  const ExprId id = match->expected.expr;
  if (const GuardId guard = brokenGuard(at.trail, id)) {
    const ExprId condition = sourceIndex_.guards[guard].condition;
    if (isCleared(at.trail, sourceIndex_.settings[condition].parent)) return {};
    return wrongDecision(at, condition);
  }

  const Value value = valueOf(at.trail, id);
  const Landmark::Kind kind = match->found.kind;
  const bool isOver =
      sourceIndex_.bodies[sourceIndex_.settings[id].body].initializes && !frameFor(at.trail, id);
  if (!value.isSet() && !isOver) return {};
  if (kind == Landmark::Kind::New && match->found.offsetAt != nowhere &&
      match->found.number != match->expected.number) {
    return blame(at, match->found.offsetAt, match->expected.span, "wrong-object",
                 concat(quoted(match->expected.span), " should have ",
                        counted(match->expected.number, "field"), ", but ",
                        lineOf(match->found.offsetAt), " gives it ", match->found.number),
                 "an object has the fields that its class inherits, too");
  }
  if (kind == Landmark::Kind::Store) {
    return checkAddress(
        at, *match, concat(quoted(match->expected.span), " stores its value in the wrong word"));
  }
  if (isOver || match->expected.role != Expected::Role::Value || kind == Landmark::Kind::Call)
    return {};
  if (run_.fits(value, step.top) || isCleared(at.trail, id)) return {};
  if (kind == Landmark::Kind::Arithmetic) return wrongArithmetic(at, id);
  if (kind == Landmark::Kind::Load) {
    const std::string opening = shouldBe(at, id, "reads", step.top);
    if (Suspicion found = checkAddress(at, *match, opening)) {
      found->isProof = true;
      return found;
    }
    if (Suspicion found = checkWord(at, *match, opening)) return found;
    return blame(at, nowhere, match->expected.span, "wrong-value", opening);
  }

  for (ExprId whole = sourceIndex_.settings[id].parent; whole;
       whole = sourceIndex_.settings[whole].parent) {
    if (!sourceIndex_.settings[whole].isConstant) break;
    if (valueOf(at.trail, whole) == Value{step.top, Value::integer}) return {};  // it was folded
  }
  Explanation constant = blame(at, nowhere, match->expected.span, "wrong-constant",
                               shouldBe(at, id, "pushes", step.top));
  constant.isProof = value.tag == Value::integer;
  return constant;
}

// A jump is wrong if it goes back, leaves its function, or passes over what the source has done.
Suspicion Diagnosis::checkJump(Moment at) const {
  const Image& image = run_.machine().image();
  const Word from = instructionAt(at);
  const OpInfo& info = infoOf(static_cast<Op>(image.code[from]));
  const Word to = instructionAt({at.trail, at.index + 1});
  const Origin origin = alignment_.originOf(from);
  if (info.operand != OperandKind::Label || to == from + 2 || to != image.code[from + 1] ||
      origin.span.empty()) {
    return {};
  }

  const auto stray = [&](const std::string& where) {
    return blame(at, nowhere, origin.span, "wrong-branch",
                 concat("the code for ", quoted(origin.span), " takes a wrong path: ", lineOf(from),
                        " jumps ", where),
                 "each `if`, comparison and logical operator needs fresh labels of its own");
  };
  if (to < image.size() && alignment_.bodyAt(to) != alignment_.bodyAt(from)) {
    return stray("out of its function");
  }
  if (to <= from) return stray("back to code that has already run");

  for (Word passed = from + 2; passed < to; ++passed) {
    const Match* const match = alignment_.matchAt(passed);
    if (match == nullptr || !match->expected.isRequired() || !match->expected.expr) continue;
    const ExprId id = match->expected.expr;
    const Frame* const frame = frameFor(at.trail, id);
    if (frame == nullptr || (!valueOf(at.trail, id).isSet() && frame->next->expr != id)) continue;
    if (isCleared(at.trail, sourceIndex_.settings[id].parent)) continue;

    ExprId condition = origin.expr;
    while (condition && !sourceIndex_.settings[condition].decides) {
      const ExprId parent = sourceIndex_.settings[condition].parent;
      if (!parent || !ast_.exprs[parent].left || !isLogical(ast_.exprs[parent].op)) break;
      condition = parent;
    }
    const GuardId decided = condition ? sourceIndex_.settings[condition].decides : GuardId{};
    const Span whole = decided     ? sourceIndex_.guards[decided].whole
                       : condition ? sourceIndex_.spanOf(condition)
                                   : Span{};
    if (contains(whole, match->expected.span)) return wrongDecision(at, condition);
    return stray(concat("over the code for ", quoted(match->expected.span)));
  }
  return {};
}

// After words have been laid, `hp` must move past just those.
Suspicion Diagnosis::checkAdvance(Moment at) const {
  const std::span<const TraceEntry> steps = at.trail.steps;
  const auto ran = [&](size_t index, Op op) {
    return tracked_.code().holds(steps[index].instruction, op);
  };
  if (at.index < 2 || !ran(at.index, Op::Shp)) return {};
  std::optional<Word> before;
  Word laid = 0;
  for (size_t index = at.index; index-- > 0 && !ran(index, Op::Shp) && !ran(index, Op::Js);) {
    if (ran(index, Op::Lhp)) before = steps[index].top;
    if (ran(index, Op::Sw) && index > 0 && before && steps[index - 1].top >= *before) ++laid;
  }
  const Span span = alignment_.originOf(instructionAt(at)).span;
  const Word moved = wrappingSub(steps[at.index - 1].top, before.value_or(0));
  if (laid == 0 || moved == laid || span.empty()) return {};
  const size_t guilty = at.index - (ran(at.index - 1, Op::Add) ? 2 : 1);
  return blame(at, steps[guilty].instruction, span, "wrong-object",
               concat("the code for ", quoted(span), " stores ", counted(laid, "word"),
                      " on the heap, but ", lineOf(instructionAt(at)), " moves `hp` by ", moved),
               "after each store at `hp`, advance it with `lhp`, `push 1`, `add` and `shp`");
}

Diagnosis::Moment Diagnosis::lastMomentIn(const Trail& trail, Span span) const {
  for (size_t index = trail.steps.size(); index-- > 0;) {
    if (contains(span, alignment_.originOf(trail.steps[index].instruction).span))
      return {trail, index};
  }
  return {trail, trail.steps.empty() ? 0 : trail.steps.size() - 1};
}

// Both operands are there, and the right value does not follow: no idiom accounts for that.
Suspicion Diagnosis::audit() const {
  constexpr size_t longestIdiom = 8;
  const Trail trail = trailOf(run_.activations().size() - 1);
  for (size_t index = 0; index < trail.steps.size(); ++index) {
    const Match* const match = alignment_.matchAt(trail.steps[index].instruction);
    if (match == nullptr || match->found.kind != Landmark::Kind::Arithmetic) continue;
    const ExprId id = match->expected.expr;
    const Value value = valueOf(trail, id);
    if (match->expected.role != Expected::Role::Value || !value.isSet()) continue;
    const Operands operands = operandsAt({trail, index}, id);
    if (!operands.areStraight && !operands.areCrossed) continue;
    const auto soon =
        trail.steps.subspan(index, std::min(longestIdiom, trail.steps.size() - index));
    const bool isReached = std::any_of(soon.begin(), soon.end(), [&](const TraceEntry& step) {
      return run_.fits(value, step.top);
    });
    // A longer sum may be added up in any order.
    const ExprId parent = sourceIndex_.settings[id].parent;
    const bool isPart = parent && ast_.exprs[parent].kind != Expr::Kind::If &&
                        trail.cleared.contains(parent.index) &&
                        (ast_.exprs[parent].kind == Expr::Kind::Binary ||
                         ast_.exprs[parent].kind == Expr::Kind::Unary) &&
                        !isComparison(ast_.exprs[parent].op);
    if (!isReached && !isPart) return wrongArithmetic({trail, index}, id);
  }
  return std::nullopt;
}

}  // namespace fool::comparison
