#include "checkup/exam/investigation.h"

#include <utility>

namespace fool::cli::checkup {
namespace {

using probing::only;

// Two traits that one mistake makes a compiler refuse, though in different places.
struct Kin {
  Trait one;
  Trait other;
  const char* cause;
};

constexpr Kin kins[] = {
    {Trait::NarrowedResult, Trait::WidenedParameter, "an override's own type is lost"},
    {Trait::NewOwnClass, Trait::OwnClassCall, "a class is unknown until its end"},
};

// Shrinking must not wander off to another bug.
bool failsAlike(const Trial& one, const Trial& other) {
  if (!other.failed() || one.kind != other.kind || one.answer.stage != other.answer.stage)
    return false;
  if (one.answer.stuck || other.answer.stuck) return one.answer.stuck == other.answer.stuck;
  return one.kind != Finding::Kind::Crash || one.answer.place == other.answer.place;
}

}  // namespace

std::string titleOf(const Trial& trial, const std::string& phrase) {
  if (trial.kind == Finding::Kind::WrongCode) return "Wrong code for " + phrase;
  if (trial.kind == Finding::Kind::RejectsCorrect) return "Rejects " + phrase;
  return (trial.answer.failure == neverFinishes ? "Never finishes on " : "Crashes on ") + phrase;
}

int shrinkingBudget(const CompilerUnderTest& compiler) {
  return compiler.isQuick() ? 500 : 80;
}

void investigate(const std::string& source, const Trial& failure, KnownBugs& knownBugs) {
  const Traits avoided = knownBugs.avoided();
  int budget = shrinkingBudget(knownBugs.compiler);
  // Each try at a loop takes seconds, and one that is known needs no smaller program.
  if (Finding unused;
      failure.answer.stuck && knownBugs.knows(diagnoseCrash(failure.answer, unused)))
    budget = 0;
  Trial last = failure;
  const std::string smallest = shrink(compiled(source), [&](const std::string& candidate) {
    const Traits traits = probing::traitsOf(candidate);
    if (budget <= 0 || (traits & avoided).any() || knownBugs.explains(traits, failure.kind))
      return false;
    Trial trial = tryCorrect(candidate, knownBugs.compiler);
    if (trial.verdict != Trial::Verdict::Unfit) {
      budget -= trial.answer.stuck ? shrinkingBudget(knownBugs.compiler) / 3 : 1;
    }
    if (!failsAlike(failure, trial)) return false;
    last = std::move(trial);
    return true;
  });

  // What no passing program has had yet is the likely culprit. If there is no such trait, the bug
  // takes several of them together.
  Traits traits = probing::traitsOf(smallest) & ~traitsIn(Part::Open);
  if (traits != only(Trait::Print)) traits &= ~only(Trait::Print);
  if (traits.none()) traits = only(Trait::Print);
  const Traits untried = traits & ~knownBugs.working;
  const Trait blamed = untried.any() ? probing::simplestOf(untried) : probing::hardestOf(traits);

  Finding finding{.title = titleOf(last, std::string(probing::rowOf(blamed).phrase))};
  if (untried.none()) finding.title += ", in some programs";
  BugSignature signature = diagnose(smallest, last, knownBugs.compiler, finding);
  for (const Kin& kin : kins) {
    const bool isKin = blamed == kin.one || blamed == kin.other;
    if (isKin && last.kind == Finding::Kind::RejectsCorrect) signature = {kin.cause, true};
  }
  knownBugs.addBug(std::move(finding), signature, untried.any() ? only(blamed) : traits,
                   untried.any());
}

}  // namespace fool::cli::checkup
