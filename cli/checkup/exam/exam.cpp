#include "checkup/exam/exam.h"

#include <algorithm>
#include <utility>

#include "checkup/exam/feature_exam.h"
#include "checkup/exam/investigation.h"
#include "checkup/exam/rule_exam.h"
#include "exit_status.h"
#include "files.h"
#include "paths.h"

namespace fool::cli::checkup {
namespace {

// Small programs are quick to shrink, and large ones find more.
constexpr int sizes[] = {6, 10, 14, 20};
// Past this many, random failures are most likely known bugs in new disguises.
constexpr int mostInvestigations = 12;

void tryRandomPrograms(KnownBugs& knownBugs, RuleExam& rules, uint64_t seed) {
  const int wanted = knownBugs.compiler.isQuick() ? 100 : 24;
  int tried = 0;
  int investigations = 0;
  int stuck = 0;
  // Where much is broken, few programs can be steered round all of it.
  for (int made = 0; tried < wanted && made < 4 * wanted; ++made) {
    knownBugs.progress(0.7 + 0.3 * std::max(tried, made / 4) / wanted, "random programs");
    const bool withObjects = !knownBugs.lacks(Trait::New) && made % 5 != 0;
    const std::optional<std::string> program = knownBugs.steered(
        generate({.language = "lcmc",
                  .seed = seed * 1'000'000 + made,
                  .size = sizes[made % std::size(sizes)],
                  .objects = withObjects,
                  .inheritance = !knownBugs.lacks(Trait::Extends) && made % 3 != 0,
                  .higherOrder = !knownBugs.lacks(Trait::FunctionType) && made % 7 != 0,
                  .commonAncestors = !knownBugs.lacks(Trait::CousinBranches)}),
        true);
    if (!program) continue;
    const Trial trial = tryCorrect(*program, knownBugs.compiler);
    if (trial.verdict == Trial::Verdict::Unfit) continue;
    ++tried;
    if (!trial.failed()) {
      rules.tryMutantsOf(*program, seed + made);
    } else if (++investigations <= mostInvestigations) {
      knownBugs.progress(0.7 + 0.3 * tried / wanted, "shrinking a failure");
      investigate(*program, trial, knownBugs);
    }
    if (trial.answer.stuck && ++stuck == mostStuck) return;
  }
}

// Nothing if the compiler does with the program what it should.
std::optional<Finding> failureOn(const std::string& file, CompilerUnderTest& compiler) {
  const std::string source = decodeText(readFile(file));
  const std::string name = fileNameOf(file);
  Finding finding{.file = file};
  if (!compiled(source).ok()) {
    const Answer answer = compiler.answer(source, CompilerUnderTest::Request::Check);
    if (answer.outcome == Answer::Outcome::Rejected) return {};
    describeMissedError(source, answer, finding);
    finding.title =
        (finding.kind == Finding::Kind::Crash ? "Crashes on " : "Accepts the error in ") + name;
    return finding;
  }
  const Trial trial = tryCorrect(source, compiler);
  if (trial.verdict == Trial::Verdict::Unfit) {
    throw UsageError(file +
                     " cannot be tried: it stops with a fault, runs too long or needs too much "
                     "memory. Use `fool compare`.");
  }
  if (trial.verdict == Trial::Verdict::OwnInstruction) throw UsageError(trial.actual);
  if (!trial.failed()) return {};
  diagnose(source, trial, compiler, finding);
  finding.title = titleOf(trial, name);
  return finding;
}

}  // namespace

void examine(CompilerUnderTest& compiler, uint64_t seed, ProjectReport& report,
             Observer& observer) {
  KnownBugs knownBugs(compiler, report, observer);
  report.parts = examineFeatures(knownBugs);
  RuleExam rules(knownBugs);
  rules.tryBuiltInPrograms();
  tryRandomPrograms(knownBugs, rules, seed);
}

void examineFiles(CompilerUnderTest& compiler, const std::vector<std::string>& files,
                  ProjectReport& report, Observer& observer) {
  for (const std::string& file : files) {
    std::optional<Finding> finding = failureOn(file, compiler);
    report.checks.push_back(
        {"programs", file, finding ? Check::Result::Fails : Check::Result::Works});
    if (finding) observer.found(report, report.bugs.emplace_back(std::move(*finding)));
  }
}

}  // namespace fool::cli::checkup
