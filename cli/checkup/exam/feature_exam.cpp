#include "checkup/exam/feature_exam.h"

#include <algorithm>
#include <cctype>
#include <map>
#include <utility>

#include "checkup/exam/correct_programs.h"
#include "checkup/exam/investigation.h"
#include "checkup/exam/layout.h"
#include "exit_status.h"

namespace fool::cli::checkup {
namespace {

using probing::hasAll;
using probing::only;
using probing::rowOf;

// What a student adds in one go, and may not have added yet.
struct Optional {
  Part part;
  std::vector<Trait> essentials;  // if it has none of these, it lacks the whole part
  std::vector<Trait> pieces;      // each can be missing alone
  // A subtype check is part of the skeleton, so one that is not extended yet simply refuses.
  bool refusesWhenAbsent = false;
};

const Optional optionals[] = {
    {Part::Objects,
     {Trait::New, Trait::MethodCall},
     {Trait::Class, Trait::Field, Trait::Method, Trait::New, Trait::Null, Trait::MethodCall}},
    {Part::Inheritance,
     {Trait::Subtype, Trait::InheritedMethod, Trait::InheritedField},
     {Trait::Extends},
     true},
    {Part::CommonAncestor, {Trait::CousinBranches}, {}, true},
    {Part::HigherOrder, {Trait::FunctionValue, Trait::ValueCall}, {}, true},
};

class FeatureExam {
 public:
  explicit FeatureExam(KnownBugs& knownBugs)
      : knownBugs_(knownBugs), compiler_(knownBugs.compiler) {}

  std::vector<PartStatus> examine() {
    tryPart(Part::Basics);
    surveyPart(optionals[0]);
    surveyOperators();
    tryPart(Part::Operators);
    for (const Optional& optional : optionals) {
      if (optional.part != Part::Objects) surveyPart(optional);
      // Joining two function types is the same optional step as joining two classes.
      if (optional.part == Part::HigherOrder && absenceOf(Trait::FunctionJoin, true)) {
        noteMissing(only(Trait::FunctionJoin), Stage::Types);
      }
      tryPart(optional.part);
    }
    tryOpenQuestions();
    std::vector<PartStatus> parts{statusOf(Part::Basics), statusOf(Part::Operators)};
    for (const Optional& optional : optionals) parts.push_back(statusOf(optional.part));
    return parts;
  }

 private:
  using Result = Check::Result;

  static const Feature& featureOf(Trait trait) { return features()[static_cast<size_t>(trait)]; }

  // How the compiler fails on a trait that it has not got; nothing if it has it, however wrong.
  std::optional<Stage> absenceOf(Trait trait, bool refusalCounts) {
    const std::string program = laidOut(featureOf(trait).programs[0]);
    const std::optional<std::string> steered = knownBugs_.steered(program, true);
    const bool isClear = steered && hasAll(probing::traitsOf(*steered), only(trait));
    const std::string& source = isClear ? *steered : program;
    const Traits traits = probing::traitsOf(source);
    if ((traits & knownBugs_.notParsed).any()) return Stage::Syntax;

    if (knownBugs_.hangsOn(traits)) return {};
    const Answer answer = compiler_.answer(source, CompilerUnderTest::Request::Compile);
    if (answer.stage == Stage::Syntax && answer.unbuilt) return answer.stage;
    if (knownBugs_.explains(traits, Finding::Kind::Crash)) return {};
    if (answer.outcome == Answer::Outcome::Rejected && refusalCounts) return answer.stage;
    if (answer.unbuilt)
      return answer.outcome == Answer::Outcome::Accepted ? Stage::Tree : answer.stage;
    if (answer.outcome != Answer::Outcome::Accepted || !compiler_.isQuick()) return {};
    const bool isStub = tryCorrect(source, compiler_).failed() &&
                        compiler_.answer(source, CompilerUnderTest::Request::Explain).unbuilt;
    return isStub ? std::optional(Stage::Code) : std::nullopt;
  }

  // A crash shows nothing, and neither does a subtype in a checker that takes any class for any.
  bool showsBuilt(Trait trait) {
    const auto isAccepted = [&](std::string_view program) {
      return compiler_.answer(laidOut(program), CompilerUnderTest::Request::Check).outcome ==
             Answer::Outcome::Accepted;
    };
    const std::string_view program = featureOf(trait).programs[0];
    if (knownBugs_.explains(probing::traitsOf(laidOut(program)), Finding::Kind::Crash)) return true;
    return isAccepted(program) &&
           (trait != Trait::Subtype ||
            !isAccepted("let class A() {} class B() {} fun f:A(b:B) b; in 0;"));
  }

  void noteMissing(const Traits& traits, Stage stage) {
    knownBugs_.notBuilt |= traits;
    if (stage != Stage::Code) knownBugs_.notParsed |= traits;
  }

  void surveyPart(const Optional& optional) {
    // Of a command, nothing more than a refusal can be seen.
    const bool refusalCounts = optional.refusesWhenAbsent || !compiler_.isQuick();
    std::optional<Stage> stage;
    for (const Trait trait : optional.essentials) {
      const std::optional<Stage> missing = absenceOf(trait, refusalCounts);
      if (missing) {
        stage = missing;
      } else if (showsBuilt(trait)) {
        stage.reset();
        break;
      }
    }
    if (stage) return noteMissing(traitsIn(optional.part), *stage);
    for (const Trait trait : optional.pieces) {
      if (const auto missing = absenceOf(trait, false)) noteMissing(only(trait), *missing);
    }
  }

  // The course has operators before objects, so with objects built a refusal is a bug.
  void surveyOperators() {
    const bool refusalCounts = !compiler_.isQuick() && knownBugs_.lacks(Trait::New);
    for (const probing::TraitRow& row : probing::traitTable) {
      if (row.part != Part::Operators || row.trait == Trait::Grouping) continue;
      if (const auto stage = absenceOf(row.trait, refusalCounts))
        noteMissing(only(row.trait), *stage);
    }
    if ((knownBugs_.notBuilt & traitsIn(Part::Operators)).count() + 1 ==
        traitsIn(Part::Operators).count()) {
      operatorsAreAbsent_ = true;
    }
  }

  void tryPart(Part part) {
    for (const Feature& feature : features()) {
      if (rowOf(feature.trait).part != part) continue;
      knownBugs_.progress(0.05 + 0.25 * static_cast<double>(feature.trait) / features().size(),
                          rowOf(feature.trait).phrase);
      Result result = knownBugs_.lacks(feature.trait) ? Result::NotBuilt : Result::Works;
      for (const std::string_view program : feature.programs) {
        if (result != Result::Works) break;
        const Result next = tryProgram(laidOut(program), feature.trait);
        // A further program may need what is missing, when the first did not.
        if (next == Result::Fails || program == feature.programs[0]) result = next;
      }
      if (result == Result::Works) knownBugs_.working |= only(feature.trait);
      results_[feature.trait] = result;
      knownBugs_.addCheck(part, std::string(rowOf(feature.trait).phrase), result);
    }
  }

  std::optional<std::string> steeredWith(Trait trait, const std::string& source,
                                         bool roundBugs) const {
    std::optional<std::string> program = knownBugs_.steered(source, roundBugs);
    if (program && hasAll(probing::traitsOf(*program), only(trait)) && isFit(*program, compiler_)) {
      return program;
    }
    return {};
  }

  // After a failure it is tried again without what was to blame, in case that hides more.
  Result tryProgram(const std::string& source, Trait trait) {
    const std::optional<std::string> built = steeredWith(trait, source, false);
    if (!built)
      return (probing::traitsOf(source) & knownBugs_.notBuilt).any() ? Result::NotBuilt
                                                                     : Result::Blocked;
    for (int round = 0; round < 3; ++round) {
      // If the known bugs cannot be avoided, it may still pass, or fail in a way that they cannot
      // cause.
      const std::string program = steeredWith(trait, *built, true).value_or(*built);
      const Traits traits = probing::traitsOf(program);
      const Result ifExplained = round == 0 ? Result::Blocked : Result::Fails;
      if (knownBugs_.explains(traits, Finding::Kind::Crash)) return ifExplained;

      const Trial trial = tryCorrect(program, compiler_);
      if (trial.verdict == Trial::Verdict::OwnInstruction) return setAside(program, trial, trait);
      if (!trial.failed()) {
        if (trial.verdict == Trial::Verdict::Right) noteDoubt(program, trial);
        return round == 0 || !knownBugs_.explains(only(trait), Finding::Kind::WrongCode)
                   ? Result::Works
                   : Result::Fails;
      }
      if (knownBugs_.explains(traits, trial.kind)) return ifExplained;
      investigate(program, trial, knownBugs_);
      sawWrongCode_ = sawWrongCode_ || trial.kind == Finding::Kind::WrongCode;
    }
    return Result::Fails;
  }

  Result setAside(const std::string& program, const Trial& trial, Trait trait) {
    if (trait == Trait::Print) {
      throw UsageError("its code needs instructions that the course's machine lacks: " +
                       trial.actual);
    }
    knownBugs_.unjudgeable |= only(trait);
    knownBugs_.addDifference({.title = "The code for " + std::string(rowOf(trait).phrase) +
                                       " uses an instruction of your own, and was not run",
                              .program = program,
                              .assembly = trial.answer.assembly,
                              .expected = trial.expected,
                              .actual = trial.actual});
    return Result::Blocked;
  }

  // The sanitizer may object to code that prints the right thing.
  void noteDoubt(const std::string& program, const Trial& trial) {
    if (doubt_) return;
    const fool::Result result =
        runTheirs(trial.answer.assembly, compiler_, run(compiled(program)).steps, true);
    if (result.status != Status::Fault) return;
    doubt_ = Finding{
        .title = "Some code prints the right thing, but the sanitizer finds a mistake in it",
        .program = program,
        .assembly = trial.answer.assembly,
        .expected = trial.expected,
        .actual = trial.actual,
        .explanation = result.diagnostics.back().message};
  }

  void tryOpenQuestions() {
    for (const Feature& feature : features()) {
      if (rowOf(feature.trait).part != Part::Open) continue;
      knownBugs_.disputed &= ~only(feature.trait);
      bool agrees = true;
      for (const std::string_view program : feature.programs) {
        agrees = agreesOn(laidOut(program), feature.trait) && agrees;
      }
      // Addresses can agree in one program and differ in the next.
      if (!agrees || feature.trait == Trait::PrintedReference)
        knownBugs_.disputed |= only(feature.trait);
    }
    tryCallOnNull();
    if (doubt_ && !sawWrongCode_) knownBugs_.addDifference(std::move(*doubt_));
  }

  bool agreesOn(const std::string& source, Trait trait) {
    const std::optional<std::string> program = steeredWith(trait, source, true);
    if (!program) return false;
    const Trial trial = tryCorrect(*program, compiler_);
    if (!trial.failed()) return trial.verdict == Trial::Verdict::Right && *program == source;
    // A workaround, such as `>=` for `<=`, has its own order.
    if ((probing::traitsOf(*program) & ~probing::traitsOf(source)).any()) return false;
    // What is printed twice, or not at all, is a bug that the random programs will find.
    if (trait == Trait::OperandOrder || trait == Trait::ArgumentOrder) {
      const fool::Result ours = run(compiled(*program));
      const std::vector<int32_t> theirs =
          runTheirs(trial.answer.assembly, compiler_, ours.steps, false).output;
      if (!std::is_permutation(theirs.begin(), theirs.end(), ours.output.begin(),
                               ours.output.end()))
        return false;
    }
    if (trial.kind != Finding::Kind::WrongCode) return false;
    std::string title(rowOf(trait).phrase);
    title[0] = static_cast<char>(std::toupper(title[0]));
    knownBugs_.addDifference({.title = title,
                              .program = *program,
                              .assembly = trial.answer.assembly,
                              .expected = trial.expected,
                              .actual = trial.actual});
    return false;
  }

  void tryCallOnNull() {
    const std::string program =
        laidOut("let class A() { fun m:int() 7; } var a:A = null; in print(a.m());");
    if (!hasAll(knownBugs_.working, probing::traitsOf(program))) return;
    const Answer answer = compiler_.answer(program, CompilerUnderTest::Request::Compile);
    if (answer.outcome != Answer::Outcome::Accepted) return;
    if (runTheirs(answer.assembly, compiler_, 0, false).status == Status::Fault) return;
    knownBugs_.addDifference({.title = "A call on `null` does not stop the machine",
                              .program = program,
                              .assembly = answer.assembly,
                              .expected = "the machine stops at the call",
                              .actual = "the machine keeps running"});
  }

  PartStatus statusOf(Part part) const {
    PartStatus status{idOf(part), "built"};
    const Traits traits = traitsIn(part);
    if (hasAll(knownBugs_.notParsed, traits) || (part == Part::Operators && operatorsAreAbsent_)) {
      return {idOf(part), "absent"};
    }
    size_t untried = 0;
    for (const auto& [trait, result] : results_) {
      if (rowOf(trait).part != part) continue;
      if (knownBugs_.lacks(trait) && !hasAll(knownBugs_.notBuilt, traits))
        status.notBuilt.push_back(rowOf(trait).phrase);
      untried += result == Result::NotBuilt || result == Result::Blocked ? 1 : 0;
    }
    if (!status.notBuilt.empty() || 2 * untried > traits.count()) status.status = "partly";
    return status;
  }

  KnownBugs& knownBugs_;
  CompilerUnderTest& compiler_;
  std::map<Trait, Result> results_;
  std::optional<Finding> doubt_;
  bool sawWrongCode_ = false;
  bool operatorsAreAbsent_ = false;
};

}  // namespace

std::vector<PartStatus> examineFeatures(KnownBugs& knownBugs) {
  return FeatureExam(knownBugs).examine();
}

}  // namespace fool::cli::checkup
