#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "tools/compare/alignment.h"
#include "tools/compare/lockstep.h"

namespace fool::comparison {

// A difference, in the terms of the source.
struct Explanation {
  std::string cause;
  std::string message;
  std::string help;
  Span source;
  Word guilty = 0;  // a code address
  int64_t step = 0;
  // It is one instruction that gives a wrong value, so it stands even if the output is right.
  bool isProof = false;
  // For a wrong dispatch table: its class, and the code addresses that make the table.
  ClassId tableOf;
  std::vector<Word> tableCode;
};

using Suspicion = std::optional<Explanation>;

// Goes from where a lockstep stopped back to where the trouble began. The lockstep sees only calls
// and prints; this holds each landmark of the live calls against the source's value for it.
class Diagnosis {
 public:
  Diagnosis(const SourceIndex& sourceIndex, const Alignment& alignment, const Lockstep& run,
            const SourceText& assembly);

  // For a run that differs.
  Explanation explain() const;
  // For a run that agrees so far: arithmetic in the innermost call that is wrong beyond doubt.
  Suspicion audit() const;
  // For a run that has come to a use of null by evaluating both sides of `&&` or `||`: whether
  // the code is written to do so, and has not just taken a wrong branch.
  bool showsEagerness() const;

 private:
  // What one live call has run.
  struct Trail {
    size_t activation = 0;
    std::span<const TraceEntry> steps;
    std::unordered_set<int32_t> cleared;  // expressions whose values turned out right
  };
  // One of its steps, or the instruction after the last.
  struct Moment {
    const Trail& trail;
    size_t index = 0;
  };
  struct Operands {
    Word a = 0;
    Word b = 0;
    bool areStraight = false;  // they are the source's left and right
    bool areCrossed = false;
  };

  // diagnosis.cpp: from how the run ended.
  Explanation explainEnding(const Trail& trail) const;
  Suspicion checkRepeat(const Trail& trail) const;
  Suspicion checkArgumentOrder(const Trail& trail) const;
  Explanation explainField(const Trail& trail) const;
  Explanation explainFault(const Trail& trail) const;
  Explanation explainSurprise(const Trail& trail) const;

  // trail.cpp: from what a call has run.
  Trail trailOf(size_t activation) const;
  const Frame* frameFor(const Trail& trail, ExprId id) const;
  Value valueOf(const Trail& trail, ExprId id) const;
  Operands operandsAt(Moment at, ExprId binary) const;
  bool isCleared(const Trail& trail, ExprId id) const;
  GuardId brokenGuard(const Trail& trail, ExprId id) const;
  Suspicion scan(const Trail& trail) const;
  Suspicion checkLandmark(Moment at) const;
  Suspicion checkAdvance(Moment at) const;
  Suspicion checkJump(Moment at) const;
  // Its last step, if none is within the span.
  Moment lastMomentIn(const Trail& trail, Span span) const;

  // wrong_values.cpp
  Explanation wrongValue(const Trail& trail, ExprId id, Word found) const;
  Explanation wrongArithmetic(Moment at, ExprId id) const;
  Explanation wrongDecision(Moment at, ExprId condition) const;
  Suspicion checkComparison(Moment at, ExprId id) const;

  // wrong_places.cpp
  Suspicion checkAddress(Moment at, const Match& access, const std::string& opening) const;
  Suspicion checkWord(Moment at, const Match& load, const std::string& opening) const;
  Suspicion checkLaying() const;
  Suspicion checkStores(Moment at, VariableId variable, Word address) const;
  Suspicion checkObject(Moment at, const Match& load, const std::string& opening) const;
  Suspicion checkLinks(size_t activation, int32_t hops) const;
  Suspicion checkCallees() const;
  Suspicion checkCallee(size_t caller, BodyId body, Word entry) const;
  Suspicion checkTarget(Moment site, const Action& call, const std::string& opening) const;
  Suspicion checkDispatch(Moment at, const Action& call, const std::string& opening) const;
  Suspicion checkPassedFunctions(size_t activation) const;
  std::string holderOf(Moment at, const Match& access) const;

  // phrases.cpp
  Explanation blame(Moment at, Word guilty, Span source, const char* cause,
                    const std::string& message, std::string help = {}) const;
  std::string within(Span span) const;  // "in `area`, "
  std::string quoted(Span span) const;  // "`w - h`"
  std::string nameOf(BodyId body) const;
  std::string shown(Value value, ExprId id = {}) const;
  std::string shownWord(Word word, Value instead, ExprId id = {}) const;
  int64_t lineNumberOf(Word instruction) const;
  std::string lineOf(Word instruction) const;  // "line 41 of your assembly"
  // "`w - h` should be 56, but line 41 of your assembly computes -56"
  std::string shouldBe(Moment at, ExprId id, const char* verb, Word found) const;
  std::string withSourceNames(std::string_view text) const;
  Word instructionAt(Moment at) const;

  const SourceIndex& sourceIndex_;
  const Ast& ast_;
  const Alignment& alignment_;
  const Lockstep& run_;
  const Evaluator& source_;
  const sanitizer::TrackedMachine tracked_;
  const SourceText& assembly_;
};

}  // namespace fool::comparison
