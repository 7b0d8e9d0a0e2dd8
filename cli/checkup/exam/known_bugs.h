#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checkup/exam/trial.h"
#include "checkup/findings.h"
#include "fool/internal/probing.h"

namespace fool::cli::checkup {

using probing::Part;
using probing::Trait;
using probing::Traits;

std::string_view idOf(Part part);
Traits traitsIn(Part part);

// What an exam has learnt so far, which decides what is still worth trying.
class KnownBugs {
 public:
  KnownBugs(CompilerUnderTest& examined, ProjectReport& report, Observer& observer);

  bool lacks(Trait trait) const { return probing::hasAll(notBuilt, probing::only(trait)); }
  // What no program may have, though no bug is known in it.
  Traits avoided() const { return notBuilt | disputed | unjudgeable; }
  // The program without what is not built, is left open, or (if asked) is known to be broken.
  std::optional<std::string> steered(const std::string& source, bool roundBugs) const;
  // Whether a known bug would make a program with these traits fail in this way.
  bool explains(const Traits& traits, Finding::Kind kind) const;
  bool knows(const BugSignature& signature) const;
  bool blames(Trait trait) const;
  bool hangsOn(const Traits& traits) const;

  // Adds a bug, unless it is one that is known; then only its traits are noted.
  // `isAlone` says that a trait which nothing else has shown to be broken is to blame.
  void addBug(Finding finding, const BugSignature& signature, const Traits& traits, bool isAlone);
  size_t bugCount() const { return report_.bugs.size(); }
  void addDifference(Finding finding);
  void addCheck(Part part, std::string name, Check::Result result);
  void progress(double fraction, std::string_view activity);

  CompilerUnderTest& compiler;
  Traits working;
  Traits notBuilt;
  Traits notParsed;  // those of `notBuilt` that do not even get through its front end
  Traits disputed = traitsIn(Part::Open);  // until it is seen to agree with us
  Traits unjudgeable;                      // their code needs instructions of their own

 private:
  struct Symptom {
    Finding::Kind kind;
    std::string cause;
    Traits traits;  // a program with all of these shows it; none for an ill-typed one
  };

  ProjectReport& report_;
  Observer& observer_;
  std::vector<Symptom> symptoms_;
};

}  // namespace fool::cli::checkup
