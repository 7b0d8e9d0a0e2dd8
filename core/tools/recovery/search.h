#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tools/recovery/repair.h"
#include "tools/recovery/sighting.h"

namespace fool {

// An attempt reads this many tokens past the repair, and is then taken to have succeeded.
inline constexpr size_t attemptLookAhead = 100;

// Finds a repair by letting the parser try the candidates: the one with which it reads furthest is
// most likely what the author meant.
class RepairSearch {
 public:
  // All searches together read about this many tokens at most, so that no input takes long.
  explicit RepairSearch(size_t budget) : budget_(budget) {}

  std::optional<Repair> findBrace(const FailureSite& site);
  std::optional<Repair> find(const FailureSite& site, const std::optional<Sighting>& habit);
  // Adds whatever the parser asks for, until it takes the token that it stumbled over.
  std::optional<Repair> complete(const FailureSite& site);

  bool helps(const FailureSite& site, const Repair& repair) {
    return attempt(site, repair).passes(1);
  }

  void spend(size_t tokens) { budget_ -= tokens < budget_ ? tokens : budget_; }

 private:
  struct Attempt {
    Repair repair;
    size_t progress = 0;  // in tokens past the failure
    size_t errors = 0;    // that the parser read past
    std::optional<Failure> failure;

    bool isPerfect() const { return !failure; }
    bool passes(size_t tokens) const { return isPerfect() || progress >= tokens; }
    bool failsAgain(const FailureSite& site) const {
      return failure && failure->wantedToken == site.failure.wantedToken &&
             failure->wantedPhrase == site.failure.wantedPhrase;
    }
  };

  static Attempt untried(const FailureSite& site);
  Attempt attempt(const FailureSite& site, Repair repair);
  Attempt best(const FailureSite& site, std::vector<Repair> candidates);
  std::optional<Repair> findSkip(const FailureSite& site, bool isHabit);
  Attempt completion(const FailureSite& site);
  bool isHabitual(const FailureSite& site, const Attempt& completed) const;

  size_t budget_;
  std::vector<TokenKind> forgotten_;  // what was last found to be left out by habit
};

}  // namespace fool
