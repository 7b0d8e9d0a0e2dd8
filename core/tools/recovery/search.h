#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tools/recovery/repair.h"
#include "tools/recovery/sighting.h"

namespace fool {

// A attempt reads this many tokens past the repair, and is then taken to have succeeded.
inline constexpr size_t attemptLookAhead = 100;

// Finds a repair by letting the parser try the candidates: the one with which it reads furthest is
// most likely what the author meant.
class RepairSearch {
 public:
  // All searches together read about this many tokens at most, so that no input takes long.
  explicit RepairSearch(size_t budget) : budget_(budget) {}

  std::optional<Repair> findBrace(const Scene& scene);
  std::optional<Repair> find(const Scene& scene, const std::optional<Sighting>& habit);
  // Adds whatever the parser asks for, until it takes the token that it stumbled over.
  std::optional<Repair> complete(const Scene& scene);

  bool helps(const Scene& scene, const Repair& repair) { return attempt(scene, repair).passes(1); }

  void spend(size_t tokens) { budget_ -= tokens < budget_ ? tokens : budget_; }

 private:
  struct Attempt {
    Repair repair;
    size_t progress = 0;  // in tokens past the failure
    size_t errors = 0;    // that the parser read past
    std::optional<Failure> failure;

    bool isPerfect() const { return !failure; }
    bool passes(size_t tokens) const { return isPerfect() || progress >= tokens; }
    bool failsAgain(const Scene& scene) const {
      return failure && failure->wantedToken == scene.failure.wantedToken &&
             failure->wantedPhrase == scene.failure.wantedPhrase;
    }
  };

  static Attempt untried(const Scene& scene);
  Attempt attempt(const Scene& scene, Repair repair);
  Attempt best(const Scene& scene, std::vector<Repair> candidates);
  std::optional<Repair> findSkip(const Scene& scene, bool isHabit);
  Attempt completion(const Scene& scene);
  bool isHabitual(const Scene& scene, const Attempt& completed) const;

  size_t budget_;
  std::vector<TokenKind> forgotten_;  // what was last found to be left out by habit
};

}  // namespace fool
