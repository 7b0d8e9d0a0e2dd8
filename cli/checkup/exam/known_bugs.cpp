#include "checkup/exam/known_bugs.h"

#include <algorithm>
#include <utility>

namespace fool::cli::checkup {

std::string_view idOf(Part part) {
  constexpr std::string_view ids[] = {"basics",          "operators",    "objects", "inheritance",
                                      "common-ancestor", "higher-order", "open"};
  return ids[static_cast<int>(part)];
}

Traits traitsIn(Part part) {
  Traits traits;
  for (const probing::TraitRow& row : probing::traitTable) {
    if (row.part == part) traits |= probing::only(row.trait);
  }
  return traits;
}

KnownBugs::KnownBugs(CompilerUnderTest& examined, ProjectReport& report, Observer& observer)
    : compiler(examined), report_(report), observer_(observer) {}

std::optional<std::string> KnownBugs::steered(const std::string& source, bool roundBugs) const {
  std::vector<Traits> combinations;
  for (const probing::TraitRow& row : probing::traitTable) {
    const Traits trait = probing::only(row.trait);
    if (probing::hasAll(avoided(), trait)) combinations.push_back(trait);
  }
  for (const Symptom& symptom : symptoms_) {
    if (roundBugs && symptom.traits.any()) combinations.push_back(symptom.traits);
  }
  return probing::steerRound(source, combinations);
}

bool KnownBugs::explains(const Traits& traits, Finding::Kind kind) const {
  return std::any_of(symptoms_.begin(), symptoms_.end(), [&](const Symptom& symptom) {
    // Wrong code is no reason for a compiler to crash or to refuse a program.
    const bool couldCause = symptom.kind != Finding::Kind::WrongCode || kind == symptom.kind;
    return couldCause && symptom.traits.any() && probing::hasAll(traits, symptom.traits);
  });
}

bool KnownBugs::knows(const BugSignature& signature) const {
  return !signature.cause.empty() &&
         std::any_of(symptoms_.begin(), symptoms_.end(),
                     [&](const Symptom& symptom) { return symptom.cause == signature.cause; });
}

bool KnownBugs::blames(Trait trait) const {
  return std::any_of(symptoms_.begin(), symptoms_.end(), [&](const Symptom& symptom) {
    return symptom.traits == probing::only(trait);
  });
}

bool KnownBugs::hangsOn(const Traits& traits) const {
  return std::any_of(symptoms_.begin(), symptoms_.end(), [&](const Symptom& symptom) {
    return symptom.cause.starts_with("stuck") && symptom.traits.any() &&
           probing::hasAll(traits, symptom.traits);
  });
}

void KnownBugs::addBug(Finding finding, const BugSignature& signature, const Traits& traits,
                       bool isAlone) {
  const bool isKnown = (signature.isSpecific || !isAlone) && knows(signature);
  symptoms_.push_back({finding.kind, signature.cause, traits});
  if (!isKnown) observer_.found(report_, report_.bugs.emplace_back(std::move(finding)));
}

void KnownBugs::addDifference(Finding finding) {
  const auto isSame = [&](const Finding& known) { return known.title == finding.title; };
  if (std::any_of(report_.differences.begin(), report_.differences.end(), isSame)) return;
  finding.kind = Finding::Kind::Difference;
  observer_.found(report_, report_.differences.emplace_back(std::move(finding)));
}

void KnownBugs::addCheck(Part part, std::string name, Check::Result result) {
  report_.checks.push_back({idOf(part), std::move(name), result});
}

void KnownBugs::progress(double fraction, std::string_view activity) {
  observer_.progressed(fraction, activity);
}

}  // namespace fool::cli::checkup
