#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "tools/compare/lockstep.h"
#include "tools/compare/matching.h"

namespace fool::comparison {

struct Match {
  Expected expected;
  Landmark found;
};

// The part of the source that an instruction was made from.
struct Origin {
  Span span;
  ExprId expr;
  bool beginsCall = false;  // it pushes the control link
};

// Which routine of the assembly is which body of the source, and which instruction is which
// expression. It goes by the code's shape, so it holds also for code that is wrong or never ran.
class Alignment {
 public:
  Alignment(const SourceIndex& sourceIndex, const Lockstep& run);

  const Reading& reading() const { return reading_; }
  const AssumedLayout& layout() const { return layout_; }
  // `nowhere` and none, if there is no counterpart.
  Word entryOf(BodyId body) const;
  BodyId bodyAt(Word instruction) const;
  // Null unless the instruction is a landmark of its body.
  const Match* matchAt(Word instruction) const;
  const std::vector<Match>& matches() const { return matches_; }
  Origin originOf(Word instruction) const;

  // Of the whole program.
  Likeness likeness() const { return likeness_; }
  Likeness likeness(BodyId body, Word entry) const;

 private:
  struct Candidate {
    int merit = 0;
    BodyId body;
    int32_t routine = 0;
  };

  Conventions evidentConventions(Conventions ofRun) const;
  void adopt(Conventions conventions);
  void pairBodies(const Lockstep& run);
  std::vector<Candidate> candidates(const Lockstep& run) const;
  bool isNamedAfter(int32_t routine, BodyId body) const;
  void refineConventions();
  int64_t scoreWith(Conventions conventions) const;
  void link(BodyId body);
  void fillGaps(const Routine& routine, BodyId body);
  void findControlLinks(const Routine& routine);

  const SourceIndex& sourceIndex_;
  const Image& image_;
  const sanitizer::CodeMap& code_;
  Reading reading_;
  AssumedLayout layout_;
  Table<BodyId, std::vector<Expected>> expected_;
  Table<BodyId, int32_t> routineOf_;  // or -1
  std::vector<BodyId> bodyOf_;        // for each routine
  std::vector<Match> matches_;
  std::vector<int32_t> matchAt_;  // for each instruction, or -1
  std::vector<Origin> origins_;
  Likeness likeness_;
};

}  // namespace fool::comparison
