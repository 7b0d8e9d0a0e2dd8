#include "tools/compare/comparator.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "compiler/source/concat.h"

namespace fool::comparison {
namespace {

// Below this likeness, in percent, the assembly is taken for that of another program.
constexpr int leastLikeness = 50;
// From this likeness on, the alignment is good enough to convict code whose output is right.
constexpr int sureLikeness = 70;

// One way in which the compiler may differ, and how many more events must agree to believe it.
struct Alternative {
  Conventions change;
  int64_t evidence = 1;
};

// A wrong frame looks like another layout at first, so a layout needs more evidence than an order.
std::vector<Alternative> alternativesFor(const SourceIndex& sourceIndex, bool onlyOutput) {
  constexpr int64_t forLayout = 6;
  std::vector<Alternative> all;
  for (int index = 0; index <= static_cast<int>(flipped(Operator::Or)); ++index) {
    const auto choice = static_cast<Choice>(index);
    if (!sourceIndex.openChoices.has(choice)) continue;
    const bool isLayout = choice >= Choice::Repeats && choice < Choice::Flipped;
    if (isLayout && onlyOutput) continue;
    all.push_back({choice, isLayout ? forLayout : 1});
    if (choice == Choice::ArgumentsReversed) {
      all.push_back({Conventions(choice).toggled(Choice::ArgumentsLeftToRight), forLayout});
    }
  }
  return all;
}

// A call straight after `new` runs the initialisers.
LockstepOptions withLikelyConventions(LockstepOptions options, const Image& image) {
  const auto holds = [&](Word at, Op op) {
    return image.isInstruction(at) && image.code[at] == static_cast<Word>(op);
  };
  for (Word at = 0; at < image.size(); ++at) {
    if (holds(at, Op::New) && holds(at + 1, Op::Push) && holds(at + 3, Op::Js)) {
      options.conventions.add(Choice::ObjectFirst);
    }
  }
  return options;
}

// Runs with the usual conventions. After a difference, it runs again with each other choice that
// could matter, and goes on from those that get further. The number of runs has a fixed bound.
std::unique_ptr<Lockstep> bestRun(const SourceIndex& sourceIndex, const Image& image,
                                  const SourceText& assembly, LockstepOptions options) {
  struct Lead {
    Conventions conventions;
    int64_t progress = 0;
    Span stuckAt;
    int64_t evidence = 0;  // that its choices need
  };
  const auto attempt = [&](Conventions conventions) {
    options.conventions = conventions;
    auto run = std::make_unique<Lockstep>(sourceIndex, image, options);
    run->run();
    return run;
  };
  const auto leadOf = [](const Lockstep& run, int64_t evidence) {
    return Lead{run.options().conventions, run.progress(), run.source().event().action->span,
                evidence};
  };

  std::unique_ptr<Lockstep> best = attempt(options.conventions);
  if (!best->ending().differs()) return best;
  // A run may also agree by ending early, at a use of null.
  const auto isBorneOut = [&](const Lockstep& run) {
    if (run.source().event().kind != Event::Kind::UsesNull) return true;
    return run.progress() >= best->progress() && !options.onlyOutput &&
           Diagnosis(sourceIndex, Alignment(sourceIndex, run), run, assembly).showsEagerness();
  };
  const std::vector<Alternative> alternatives = alternativesFor(sourceIndex, options.onlyOutput);
  constexpr size_t mostRuns = 96;
  int64_t stepsLeft = 16 * best->machine().steps() + 4'000'000;
  int64_t bestMerit = best->progress();
  std::vector<Conventions> tried{options.conventions};
  for (std::deque<Lead> leads{leadOf(*best, 0)}; !leads.empty();) {
    const Lead lead = leads.front();
    leads.pop_front();
    for (const auto& [change, evidence] : alternatives) {
      const Conventions conventions = lead.conventions.toggled(change);
      if (std::find(tried.begin(), tried.end(), conventions) != tried.end()) continue;
      if (tried.size() == mostRuns || stepsLeft < 0) return best;
      tried.push_back(conventions);
      std::unique_ptr<Lockstep> run = attempt(conventions);
      if (!run->ending().differs()) {
        if (isBorneOut(*run)) return run;
        continue;
      }

      const Lead next = leadOf(*run, lead.evidence + evidence);
      if (next.progress - next.evidence >= bestMerit) {
        bestMerit = next.progress - next.evidence + 1;
        best = std::move(run);
        leads.push_front(lead);
        leads.push_front(next);
        break;
      }
      stepsLeft -= run->machine().steps();
      const bool hasMoved = next.progress == lead.progress && next.stuckAt != lead.stuckAt;
      if (next.progress > lead.progress || hasMoved) leads.push_back(next);
    }
  }
  return best;
}

}  // namespace

Comparator::Comparator(const SourceIndex& sourceIndex, const Image& image,
                       const SourceText& assembly, const LockstepOptions& options)
    : run_(bestRun(sourceIndex, image, assembly, withLikelyConventions(options, image))),
      alignment_(sourceIndex, *run_) {
  run_->ending().differs() ? judge(sourceIndex, assembly) : audit(sourceIndex, assembly);
}

// Code that is shaped in a way of its own, with calls inlined for instance, is right if its output
// is. So a difference stands only if the output differs too, or one instruction is plainly wrong.
void Comparator::judge(const SourceIndex& sourceIndex, const SourceText& assembly) {
  const int likeness = alignment_.likeness().percent();
  difference_ = Diagnosis(sourceIndex, alignment_, *run_, assembly).explain();
  const bool isProved =
      difference_->isProof && run_->ending().isWrongValue() && likeness >= sureLikeness;
  if (!isProved) {
    LockstepOptions options = run_->options();
    options.onlyOutput = true;
    const bool isSettled =
        run_->ending().kind == Ending::Kind::Faults || run_->ending().kind == Ending::Kind::Stalls;
    // Without a fault in sight, a run that reaches the limit has shown nothing in its favour.
    if (!isSettled) outputRun_ = bestRun(sourceIndex, run_->machine().image(), assembly, options);
    if (outputRun_ && outputRun_->ending().kind == Ending::Kind::Agrees) {
      difference_.reset();
      return;
    }
    outputRun_.reset();
  }
  if (likeness >= leastLikeness) return;
  difference_->cause = "other-program";
  difference_->message = concat("this seems to be the assembly of another program: only ", likeness,
                                "% of it and the source match, and ", difference_->message);
  difference_->help =
      "compile the source again, and check which file your compiler reads and which it writes";
}

// A wrong value need not reach a call or a print. This looks into the first calls of each function.
void Comparator::audit(const SourceIndex& sourceIndex, const SourceText& assembly) {
  constexpr int callsOfEach = 8;
  constexpr int64_t mostSteps = 100'000;
  if (alignment_.likeness().percent() < sureLikeness) return;
  LockstepOptions options = run_->options();
  options.maxSteps = std::min(options.maxSteps, mostSteps);
  Lockstep again(sourceIndex, run_->machine().image(), options);
  const Diagnosis diagnosis(sourceIndex, alignment_, again, assembly);
  Table<BodyId, int> audits(sourceIndex.bodies.size());
  while (!difference_ && again.runToReturn()) {
    if (audits[again.source().frames().back().body]++ < callsOfEach)
      difference_ = diagnosis.audit();
  }
  if (!difference_ && run_->ending().kind == Ending::Kind::Agrees) {
    difference_ = Diagnosis(sourceIndex, alignment_, *run_, assembly).audit();
  }
}

}  // namespace fool::comparison
