#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "checkup/exam/known_bugs.h"
#include "checkup/exam/wrong_programs.h"

namespace fool::cli::checkup {

// Fills in all but the title, for a program with an error that was not rejected.
BugSignature describeMissedError(const std::string& source, const Answer& answer, Finding& finding);

// Finds the errors that a compiler lets through. One missing check lets many programs pass, so the
// widest cause that fits is blamed: the whole checker, the subtype relation, a family of rules, a
// rule, a place.
class RuleExam {
 public:
  explicit RuleExam(KnownBugs& knownBugs) : knownBugs_(knownBugs) {}

  void tryBuiltInPrograms();
  void tryMutantsOf(const std::string& source, uint64_t seed);

 private:
  struct Attempt {
    bool isRejected() const { return answer.outcome == Answer::Outcome::Rejected; }

    const Rule* rule = nullptr;
    const Breach* breach = nullptr;
    std::string program;
    Answer answer;
    bool isExplained = false;
  };
  using Attempts = std::vector<Attempt*>;

  // Nothing if the compiler cannot be expected to get as far as the error.
  std::optional<Attempt> attempt(const Rule& rule, const Breach& breach, std::string_view pattern);
  template <class Predicate>
  Attempts attemptsWhere(Predicate predicate);
  void blameWholeStages();
  void blameConfusions();
  void blameFamilies();
  void blameRules();
  void tryPosition(const Position& position);
  void tryDisputedRules();
  // Files one bug for those of the attempts that passed and have no cause yet.
  void blame(const Attempts& attempts, const std::string& title, const std::string& where);
  bool isGuilty(std::string_view id) const { return guilty_.contains(std::string(id)); }

  KnownBugs& knownBugs_;
  std::vector<Attempt> attempts_;  // at the top level
  std::set<std::string>
      guilty_;  // the ids of the rules, confusions and positions that let errors by
  int stuck_ = 0;
  Traits hanging_;  // ill-typed programs with one of these may never finish
};

}  // namespace fool::cli::checkup
