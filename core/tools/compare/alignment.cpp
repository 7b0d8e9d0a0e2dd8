#include "tools/compare/alignment.h"

#include <algorithm>
#include <cstdlib>
#include <set>

namespace fool::comparison {
namespace {

// In pairs of landmarks that are weighed.
constexpr size_t mostWork = 20'000'000;

}  // namespace

Alignment::Alignment(const SourceIndex& sourceIndex, const Lockstep& run)
    : sourceIndex_(sourceIndex),
      image_(run.machine().image()),
      code_(run.tracked().code()),
      reading_(image_, code_),
      expected_(sourceIndex.bodies.size()),
      routineOf_(sourceIndex.bodies.size()),
      matchAt_(image_.size(), -1),
      origins_(image_.size()) {
  const Conventions evident = evidentConventions(run.options().conventions);
  adopt(evident);
  pairBodies(run);
  refineConventions();
  if (layout_.chosen != evident) pairBodies(run);

  for (const BodyId body : sourceIndex.bodies.keys()) {
    if (routineOf_[body] >= 0) {
      link(body);
    } else if (sourceIndex.bodies[body].function) {
      likeness_.add(match(expected_[body], {}).likeness);
    }
  }
  for (size_t routine = 0; routine < bodyOf_.size(); ++routine) {
    if (!bodyOf_[routine]) likeness_.add(match({}, reading_.routines[routine].landmarks).likeness);
  }
}

Word Alignment::entryOf(BodyId body) const {
  return routineOf_[body] < 0 ? nowhere : reading_.routines[routineOf_[body]].entry;
}

BodyId Alignment::bodyAt(Word instruction) const {
  return image_.isInstruction(instruction) ? bodyOf_[reading_.routineAt[instruction]] : BodyId{};
}

const Match* Alignment::matchAt(Word instruction) const {
  const bool isMatched = image_.isInstruction(instruction) && matchAt_[instruction] >= 0;
  return isMatched ? &matches_[matchAt_[instruction]] : nullptr;
}

Origin Alignment::originOf(Word instruction) const {
  return image_.isInstruction(instruction) ? origins_[instruction] : Origin{};
}

Likeness Alignment::likeness(BodyId body, Word entry) const {
  if (!image_.isInstruction(entry)) return {0, 1};
  return match(expected_[body], reading_.routines[reading_.routineAt[entry]].landmarks).likeness;
}

// What a function takes of its frame shows in what stands around the pushes of labels.
Conventions Alignment::evidentConventions(Conventions ofRun) const {
  int wide = 0;
  int narrow = 0;
  for (const Routine& routine : reading_.routines) {
    for (const Landmark& landmark : routine.landmarks) {
      const bool isLaid = code_.holds(reading_.userOf[landmark.at], Op::Sw);
      if (landmark.kind != Landmark::Kind::Label || isLaid) continue;
      ++(code_.holds(landmark.at - 1, Op::Lfp) ? wide : narrow);
    }
  }
  if (wide + narrow == 0) ofRun.add(Choice::DirectCalls);
  if (narrow > wide) ofRun.add(Choice::NarrowFunctions);
  if (!code_.isPushedNumber(0) || image_.code[1] != 0) ofRun.add(Choice::NoPlaceholder);
  return ofRun;
}

void Alignment::adopt(Conventions conventions) {
  layout_ = AssumedLayout(sourceIndex_, conventions, reading_.laysObjects);
  for (const BodyId body : sourceIndex_.bodies.keys()) {
    expected_[body] = expectedIn(sourceIndex_, body, layout_);
  }
}

void Alignment::pairBodies(const Lockstep& run) {
  for (const BodyId body : sourceIndex_.bodies.keys())
    routineOf_[body] = body == topLevelBody ? 0 : -1;
  bodyOf_.assign(reading_.routines.size(), {});
  bodyOf_[0] = topLevelBody;

  std::vector<Candidate> all = candidates(run);
  std::stable_sort(all.begin(), all.end(), [](auto& a, auto& b) { return a.merit > b.merit; });
  for (const auto& [merit, body, routine] : all) {
    if (routineOf_[body] >= 0 || bodyOf_[routine]) continue;
    routineOf_[body] = routine;
    bodyOf_[routine] = body;
  }
}

// Likeness counts most, since the run may have called the wrong function. Then comes what the run
// has shown, the label's name, and last the order: a function stands before or after its own.
std::vector<Alignment::Candidate> Alignment::candidates(const Lockstep& run) const {
  std::vector<BodyId> byBegin;
  size_t ours = 0;
  size_t theirs = 0;
  for (const BodyId id : sourceIndex_.bodies.keys()) {
    const Body& body = sourceIndex_.bodies[id];
    if (!body.function && !(body.initializes && sourceIndex_.runsInitializers(body.initializes)))
      continue;
    byBegin.push_back(id);
    ours += expected_[id].size() + 8;
  }
  for (size_t routine = 1; routine < reading_.routines.size(); ++routine) {
    theirs += reading_.routines[routine].landmarks.size() + 8;
  }
  const auto spanOf = [this](BodyId id) {
    const FunctionId function = sourceIndex_.bodies[id].function;
    return function ? sourceIndex_.ast.functions[function].span : Span{UINT32_MAX, UINT32_MAX};
  };
  std::vector<BodyId> byEnd = byBegin;
  std::stable_sort(byBegin.begin(), byBegin.end(),
                   [&](BodyId a, BodyId b) { return spanOf(a).begin < spanOf(b).begin; });
  std::stable_sort(byEnd.begin(), byEnd.end(),
                   [&](BodyId a, BodyId b) { return spanOf(a).end < spanOf(b).end; });
  Table<BodyId, int32_t> rankByEnd(sourceIndex_.bodies.size());
  for (size_t rank = 0; rank < byEnd.size(); ++rank)
    rankByEnd[byEnd[rank]] = static_cast<int32_t>(rank) + 1;

  Table<BodyId, Word> entered = run.entries();
  for (const Activation& activation : run.activations()) {
    Word& entry = entered[run.source().frames()[activation.frame].body];
    if (entry == nowhere) entry = activation.entry;
  }

  std::vector<Candidate> all;
  const auto count = static_cast<int32_t>(reading_.routines.size());
  const bool triesAll = ours < mostWork / (theirs + 1);
  int32_t rank = 0;
  for (const BodyId body : byBegin) {
    const int32_t called =
        image_.isInstruction(entered[body]) ? reading_.routineAt[entered[body]] : 0;
    std::set<int32_t> tried{called, ++rank, rankByEnd[body]};
    for (int32_t routine = 1; triesAll && routine < count; ++routine) tried.insert(routine);
    for (const int32_t routine : tried) {
      if (routine == 0 || routine >= count) continue;
      int percent = match(expected_[body], reading_.routines[routine].landmarks).likeness.percent();
      if (sourceIndex_.bodies[body].initializes && percent < 50) continue;
      if (routine == called) percent += run.entries()[body] == nowhere ? 2 : 25;
      if (isNamedAfter(routine, body)) percent += 25;
      const int distance = std::min(std::abs(routine - rank), std::abs(routine - rankByEnd[body]));
      all.push_back(
          {4 * percent - (distance == 0 ? 0 : 12 + std::min(distance, 8)), body, routine});
    }
  }
  return all;
}

// "first", "first3", "List_first".
bool Alignment::isNamedAfter(int32_t routine, BodyId body) const {
  const FunctionId function = sourceIndex_.bodies[body].function;
  if (!function) return false;
  const std::string_view name = sourceIndex_.ast.text(sourceIndex_.ast.functions[function].name);
  const std::string label = code_.nameOf(reading_.routines[routine].entry);
  const size_t begin = label.rfind(name);
  return begin != std::string::npos && (begin == 0 || label[begin - 1] == '_') &&
         label.find_first_not_of("0123456789", begin + name.size()) == std::string::npos;
}

// Many choices leave no trace in a run. Each is tried, and kept if the code then matches better.
void Alignment::refineConventions() {
  std::vector<Choice> open{Choice::ThenFirst};
  if (sourceIndex_.rules.hoisting == Hoisting::TopLevel) open.push_back(Choice::Hoisted);
  if (!layout_.chosen.has(Choice::NoPlaceholder)) open.push_back(Choice::NoPlaceholder);
  for (int op = 0; op <= static_cast<int>(Operator::Or); ++op) {
    const Choice choice = flipped(static_cast<Operator>(op));
    if (sourceIndex_.operators.has(choice)) open.push_back(choice);
  }
  for (const Choice choice :
       {Choice::ReceiverFirst, Choice::FieldsRightToLeft, Choice::ValueFirst}) {
    if (sourceIndex_.ast.classes.size() > 0) open.push_back(choice);
  }

  Conventions chosen = layout_.chosen;
  int64_t best = scoreWith(chosen);
  for (const Choice choice : open) {
    const int64_t score = scoreWith(chosen.toggled(choice));
    // One wrong constant can make the other order of two look a little better.
    const bool isOrder = choice != Choice::ThenFirst && choice != Choice::NoPlaceholder;
    if (score <= best + (choice == Choice::FieldsRightToLeft ? 10 : isOrder ? 5 : 0)) continue;
    best = score;
    chosen = chosen.toggled(choice);
  }
  if (chosen != layout_.chosen) adopt(chosen);
}

// Of as much of a large program as is enough to tell.
int64_t Alignment::scoreWith(Conventions conventions) const {
  constexpr size_t enough = 3000;
  const AssumedLayout layout(sourceIndex_, conventions, reading_.laysObjects);
  int64_t score = 0;
  size_t seen = 0;
  for (BodyId body{sourceIndex_.bodies.size() - 1}; body && seen < enough; --body.index) {
    if (routineOf_[body] < 0) continue;
    const std::vector<Landmark>& found = reading_.routines[routineOf_[body]].landmarks;
    const std::vector<Expected> expected = expectedIn(sourceIndex_, body, layout);
    score += match(std::span(expected).first(std::min(expected.size(), 2 * enough)),
                   std::span(found).first(std::min(found.size(), 2 * enough)))
                 .score;
    seen += found.size();
  }
  return score;
}

void Alignment::link(BodyId body) {
  const Routine& routine = reading_.routines[routineOf_[body]];
  const Matching matching = match(expected_[body], routine.landmarks);
  likeness_.add(matching.likeness);
  for (const auto& [e, f] : matching.pairs) {
    const Match pair{expected_[body][e], routine.landmarks[f]};
    matchAt_[pair.found.at] = static_cast<int32_t>(matches_.size());
    origins_[pair.found.at] = {pair.expected.span, pair.expected.expr};
    matches_.push_back(pair);
  }
  findControlLinks(routine);
  fillGaps(routine, body);
}

// The `lfp`s that stand before the first landmark of calls begin them, the outermost first.
void Alignment::findControlLinks(const Routine& routine) {
  std::vector<Word> waiting;
  Span previous;
  for (const Word at : routine.instructions) {
    if (code_.holds(at, Op::Lfp) && reading_.userOf[at] == nowhere) waiting.push_back(at);
    const Match* const pair = matchAt(at);
    if (pair == nullptr || !pair->expected.isRequired()) continue;
    std::vector<ExprId> begun;
    for (ExprId id = pair->expected.expr; id && begun.size() < waiting.size();
         id = sourceIndex_.settings[id].parent) {
      if (contains(sourceIndex_.spanOf(id), previous)) break;
      if (sourceIndex_.isCall(id)) begun.push_back(id);
    }
    for (size_t index = 0; index < waiting.size(); ++index) {
      const ExprId call = index < begun.size() ? begun[begun.size() - 1 - index] : ExprId{};
      origins_[waiting[index]] =
          call ? Origin{sourceIndex_.spanOf(call), call, true} : origins_[at];
    }
    waiting.clear();
    previous = pair->expected.span;
  }
}

// Any other instruction goes with the one that takes its value, or else with a neighbour.
void Alignment::fillGaps(const Routine& routine, BodyId body) {
  const std::vector<Word>& instructions = routine.instructions;
  if (const FunctionId id = sourceIndex_.bodies[body].function) {
    const Function& function = sourceIndex_.ast.functions[id];
    for (auto at = instructions.rbegin(); at != instructions.rend() && !matchAt(*at); ++at) {
      const Op op = static_cast<Op>(image_.code[*at]);
      if (op == Op::Shp || op == Op::Push || op == Op::Add) break;
      origins_[*at] = {{function.span.end - 1, function.span.end}};
    }
    for (Word at = routine.entry; code_.holds(at, Op::Cfp) || code_.holds(at, Op::Lra); ++at) {
      origins_[at] = {function.name.span};
    }
  }

  Origin next;
  for (auto at = instructions.rbegin(); at != instructions.rend(); ++at) {
    Origin& origin = origins_[*at];
    const Word user = reading_.userOf[*at];
    const bool startsTable = code_.holds(*at, Op::Lhp) && code_.holds(*at + 1, Op::Push) &&
                             !code_.isPushedNumber(*at + 1);
    const bool leadsOn = startsTable || code_.holds(*at, Op::Srv) || code_.holds(*at, Op::Lrv) ||
                         code_.holds(*at, Op::Copy) || code_.holds(*at, Op::Hoff);
    if (origin.span.empty()) origin = user != nowhere ? origins_[user] : leadsOn ? next : origin;
    if (!origin.span.empty()) next = {origin.span, origin.expr};
  }
  Origin previous;
  for (const Word at : instructions) {
    if (origins_[at].span.empty() && !code_.holds(at, Op::Halt)) origins_[at] = previous;
    previous = {origins_[at].span, origins_[at].expr};
  }
}

}  // namespace fool::comparison
