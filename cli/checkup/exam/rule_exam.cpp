#include "checkup/exam/rule_exam.h"

#include <algorithm>
#include <utility>

#include "checkup/exam/investigation.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

// Where any wrong type can be put, so that these tell a confusion from a rule that is not checked.
constexpr std::string_view plainRules[] = {"variable", "argument", "result"};
// Enough to tell whether a place is checked at all.
constexpr std::string_view sampleRules[] = {"undeclared-variable", "condition", "+"};

bool isAmong(std::string_view id, const auto& ids) {
  return std::find(std::begin(ids), std::end(ids), id) != std::end(ids);
}

// Whether `id` is `wider`, or one of the narrower ids that start with it.
bool isUnder(std::string_view id, std::string_view wider) {
  return id == wider || id.starts_with(std::string(wider) + "/");
}

bool hasOneError(const std::string& source) {
  const Program program = compiled(source);
  return std::count_if(program.diagnostics().begin(), program.diagnostics().end(),
                       [](const Diagnostic& found) { return found.severity == "error"; }) == 1;
}

const Topic* topicOf(std::string_view id) {
  for (const Rule& rule : rules()) {
    if (rule.topic.id == id) return &rule.topic;
  }
  return nullptr;
}

// An ill-typed program has no traits of its own: it has its twin's, and those of the wrong value.
Traits traitsNeededBy(const std::string& program, const std::string& twin) {
  Traits traits = probing::traitsOf(twin) & ~traitsIn(Part::Open);
  if (program.find("null") != std::string::npos) traits |= probing::only(Trait::Null);
  if (program.find("new ") != std::string::npos) traits |= probing::only(Trait::New);
  return traits;
}

Traits traitsNeededBy(const Rule& rule) {
  return traitsNeededBy(programOf(rule.breaches[0], atTopLevel, Twin::Wrong),
                        programOf(rule.breaches[0], atTopLevel, Twin::Right));
}

}  // namespace

BugSignature describeMissedError(const std::string& source, const Answer& answer,
                                 Finding& finding) {
  const Program ours = compiled(source);
  for (const Diagnostic& error : ours.diagnostics()) {
    if (error.severity != "error" || !finding.expected.empty()) continue;
    finding.expected =
        "an error in line " + std::to_string(error.range.line) + ": " + error.message;
  }
  finding.program = source;
  finding.assembly = answer.assembly;
  if (answer.outcome == Answer::Outcome::Crashed) {
    finding.kind = Finding::Kind::Crash;
    return diagnoseCrash(answer, finding);
  }
  finding.kind = Finding::Kind::AcceptsError;
  finding.actual = "it reports no error";
  if (answer.stage != Stage::Unknown && answer.printed.find("line") != std::string::npos) {
    finding.actual = "it prints a message, but does not count it as an error, and continues";
    finding.evidence = endOfText(answer.printed, 2);
  }
  return {};
}

std::optional<RuleExam::Attempt> RuleExam::attempt(const Rule& rule, const Breach& breach,
                                                   std::string_view pattern) {
  const auto written = [&](Twin which) {
    const std::string text = programOf(breach, pattern, which);
    // Most breaches use classes with nothing in them, which would hide them all.
    return knownBugs_.blames(Trait::NewWithoutMethods)
               ? replaced(text, "{}", "{ fun spare:int() 0; }")
               : text;
  };
  const std::string twin = written(Twin::Right);
  const std::string program = written(Twin::Wrong);
  const Traits traits = traitsNeededBy(program, twin);
  if (stuck_ >= 2 * mostStuck || (traits & (knownBugs_.notParsed | hanging_)).any()) return {};
  // A command has no way to stop before its code generator.
  if (!knownBugs_.compiler.isQuick() && (traits & knownBugs_.notBuilt).any()) return {};
  if (knownBugs_.explains(traits, Finding::Kind::Crash) &&
      (knownBugs_.hangsOn(traits) ||
       knownBugs_.compiler.answer(twin, CompilerUnderTest::Request::Check).outcome !=
           Answer::Outcome::Accepted)) {
    return {};
  }
  Attempt made{&rule, &breach, program};
  made.answer = knownBugs_.compiler.answer(made.program, CompilerUnderTest::Request::Check);
  if (made.answer.stuck) {
    ++stuck_;
    // Most loops are walks up the classes. Other programs can still be tried.
    hanging_ |= traits & probing::only(Trait::Extends);
  }
  return made;
}

template <class Predicate>
RuleExam::Attempts RuleExam::attemptsWhere(Predicate predicate) {
  Attempts found;
  for (Attempt& made : attempts_) {
    if (predicate(made)) found.push_back(&made);
  }
  return found;
}

void RuleExam::blame(const Attempts& attempts, const std::string& title, const std::string& where) {
  bool filed[2] = {false, false};  // an acceptance, a crash
  for (Attempt* made : attempts) {
    if (made->isRejected() || std::exchange(made->isExplained, true)) continue;
    Finding finding{
        .title = title, .where = where, .whereNote = "the missing check should be here"};
    const BugSignature signature = describeMissedError(made->program, made->answer, finding);
    const bool crashed = finding.kind == Finding::Kind::Crash;
    if (crashed) finding.title = "Crashes on " + std::string(made->rule->topic.phrase);
    // A crash with a place of its own is told apart by that.
    if (signature.isSpecific || !std::exchange(filed[crashed ? 1 : 0], true)) {
      knownBugs_.addBug(std::move(finding), signature, {}, !made->answer.stuck);
    }
  }
}

namespace {

// Crashes say nothing about what it would have accepted, unless there are only crashes.
template <class Attempts>
bool allPass(const Attempts& attempts) {
  const auto says = [](const auto* made) {
    return made->answer.outcome == Answer::Outcome::Accepted ||
           (made->answer.outcome == Answer::Outcome::Crashed && made->answer.place.empty());
  };
  return std::none_of(attempts.begin(), attempts.end(),
                      [](auto* made) { return made->isRejected(); }) &&
         std::count_if(attempts.begin(), attempts.end(), says) >= 2;
}

}  // namespace

void RuleExam::blameWholeStages() {
  const auto isBlind = [&](Stage stage) {
    return allPass(attemptsWhere([&](const Attempt& made) {
      return made.rule->topic.stage == stage && made.breach->classes.empty();
    }));
  };
  const bool toNames = isBlind(Stage::Names);
  const bool toTypes = isBlind(Stage::Types);
  if (!toNames && !toTypes) return;
  const Attempts covered = attemptsWhere([&](const Attempt& made) {
    const Topic& topic = made.rule->topic;
    // Either stage can notice that a name is of the wrong kind.
    const bool needsNoTypes =
        topic.id.starts_with("undeclared") || topic.id.starts_with("duplicate");
    return (toNames && topic.stage == Stage::Names) || (toTypes && !needsNoTypes);
  });
  for (const Attempt* made : covered) guilty_.emplace(made->rule->topic.id);
  blame(covered,
        toNames && toTypes ? "Accepts programs with any error"
        : toNames          ? "Accepts undeclared and duplicate names"
                           : "Accepts programs with any type error",
        knownBugs_.compiler.visitorOf(toTypes ? Stage::Types : Stage::Names, "ProgLetInNode"));
}

void RuleExam::blameConfusions() {
  for (const Confusion& confusion : confusions()) {
    const bool isEverywhere = allPass(attemptsWhere([&](const Attempt& made) {
      return made.breach->otherCause == confusion.id && isAmong(made.rule->topic.id, plainRules);
    }));
    if (!isEverywhere) continue;
    const std::string_view widest = confusion.id.substr(0, confusion.id.find('/'));
    guilty_.emplace(widest);
    // What leans on the rule for variables may be this confusion in disguise.
    guilty_.emplace("leaning on variable");
    blame(attemptsWhere(
              [&](const Attempt& made) { return isUnder(made.breach->otherCause, confusion.id); }),
          "Accepts " + std::string(confusion.phrase), knownBugs_.compiler.subtypeCheck());
  }
}

void RuleExam::blameFamilies() {
  for (const Family& family : families()) {
    const Attempts members =
        attemptsWhere([&](const Attempt& made) { return isUnder(made.rule->family, family.id); });
    if (!allPass(members) || members.front()->rule == members.back()->rule) continue;
    const Topic& topic = members.front()->rule->topic;
    blame(members, "Accepts " + std::string(family.phrase),
          knownBugs_.compiler.visitorOf(topic.stage, topic.node));
  }
}

void RuleExam::blameRules() {
  for (const Rule& rule : rules()) {
    const Attempts own = attemptsWhere([&](const Attempt& made) { return made.rule == &rule; });
    for (Attempt* made : own) {
      const std::string_view other = made->breach->otherCause;
      const bool leans = (topicOf(other) != nullptr && isGuilty(other)) ||
                         isGuilty("leaning on " + std::string(other));
      const bool isMirrored = rule.mirror && knownBugs_.blames(*rule.mirror);
      if ((leans || isMirrored) && made->answer.place.empty()) made->isExplained = true;
    }
    const Topic& topic = rule.topic;
    // A check that is missing lets one breach pass and crashes on the next.
    const size_t known = knownBugs_.bugCount();
    Attempts crashes = own;
    std::erase_if(crashes,
                  [](auto* made) { return made->answer.outcome != Answer::Outcome::Crashed; });
    blame(crashes, "", "");
    if (knownBugs_.bugCount() == known)
      blame(own, "Accepts " + std::string(topic.phrase),
            knownBugs_.compiler.visitorOf(topic.stage, topic.node));
    const bool works =
        std::all_of(own.begin(), own.end(), [](auto* made) { return made->isRejected(); });
    if (!works) guilty_.emplace(topic.id);
    const Traits needed = traitsNeededBy(rule) | probing::only(Trait::Print);
    const bool isBuilt = (needed & knownBugs_.notBuilt).none();
    knownBugs_.addCheck(probing::rowOf(probing::hardestOf(needed)).part,
                        "rejects " + std::string(topic.phrase),
                        !own.empty() ? (works ? Check::Result::Works : Check::Result::Fails)
                        : isBuilt    ? Check::Result::Blocked
                                     : Check::Result::NotBuilt);
  }
}

void RuleExam::tryPosition(const Position& position) {
  const Topic& place = position.topic;
  const auto isOpen = [&](std::string_view id) { return isGuilty(id); };
  if (isGuilty(place.id) || std::any_of(position.within.begin(), position.within.end(), isOpen))
    return;

  const bool takesAll = position.takes != Position::Takes::Samples && knownBugs_.compiler.isQuick();
  std::vector<Attempt> here;
  for (const Attempt& top : attempts_) {
    const Rule& rule = *top.rule;
    const bool isInClass = top.breach->classes.find('[') != std::string_view::npos;
    if (isGuilty(rule.topic.id) || isInClass || top.breach != &rule.breaches.front()) continue;
    if (!takesAll && !isAmong(rule.topic.id, sampleRules)) continue;
    const bool isInLet = top.breach->declarations.find('[') != std::string::npos;
    if (isInLet && position.takes != Position::Takes::AnyError) continue;
    // Not every breach means the same in every place.
    if (!compiled(programOf(*top.breach, position.pattern, Twin::Right)).ok() ||
        !hasOneError(programOf(*top.breach, position.pattern, Twin::Wrong))) {
      continue;
    }
    if (auto made = attempt(rule, *top.breach, position.pattern)) here.push_back(std::move(*made));
  }

  for (const Stage stage : {Stage::Names, Stage::Types}) {
    Attempts passed;
    size_t tried = 0;
    for (Attempt& made : here) {
      if (made.rule->topic.stage != stage) continue;
      ++tried;
      if (!made.isRejected()) passed.push_back(&made);
    }
    if (passed.empty() || isGuilty(place.id)) continue;
    const std::string phrase(place.phrase);
    if (passed.size() > 2 || passed.size() == tried) {
      guilty_.emplace(place.id);
      blame(passed, "Misses errors " + phrase, knownBugs_.compiler.visitorOf(stage, place.node));
      continue;
    }
    for (Attempt* made : passed) {
      const Topic& rule = made->rule->topic;
      guilty_.emplace(rule.id);
      blame({made}, "Accepts " + std::string(rule.phrase) + ", " + phrase,
            knownBugs_.compiler.visitorOf(rule.stage, rule.node));
    }
  }
}

void RuleExam::tryDisputedRules() {
  for (const Rule& rule : disputedRules()) {
    for (const Breach& breach : rule.breaches) {
      const std::optional<Attempt> made = attempt(rule, breach, atTopLevel);
      if (!made || made->isRejected()) continue;
      Finding finding{.title = "Does not reject " + std::string(rule.topic.phrase)};
      describeMissedError(made->program, made->answer, finding);
      knownBugs_.addDifference(std::move(finding));
      break;
    }
  }
}

void RuleExam::tryBuiltInPrograms() {
  for (const Rule& rule : rules()) {
    knownBugs_.progress(0.3 + 0.15 * static_cast<double>(&rule - rules().data()) / rules().size(),
                        "ill-typed programs");
    for (const Breach& breach : rule.breaches) {
      std::optional<Attempt> made = attempt(rule, breach, atTopLevel);
      if (!made) continue;
      attempts_.push_back(std::move(*made));
      if (attempts_.back().answer.stuck) break;
    }
  }
  blameWholeStages();
  blameConfusions();
  blameFamilies();
  blameRules();
  for (const Position& position : positions()) {
    knownBugs_.progress(
        0.45 + 0.25 * static_cast<double>(&position - positions().data()) / positions().size(),
        "errors " + std::string(position.topic.phrase));
    tryPosition(position);
  }
  tryDisputedRules();
}

void RuleExam::tryMutantsOf(const std::string& source, uint64_t seed) {
  CompilerUnderTest& compiler = knownBugs_.compiler;
  const auto isWorthTrying = [&](const probing::Mutant& mutant) {
    const auto isOpen = [&](const std::string& id) { return isGuilty(id); };
    const bool needsNull = mutant.change.find("null") != std::string::npos;
    if (needsNull && knownBugs_.lacks(Trait::Null)) return false;
    return stuck_ == 0 && !isGuilty(mutant.rule) &&
           std::none_of(mutant.circumstances.begin(), mutant.circumstances.end(), isOpen) &&
           hasOneError(mutant.source);
  };
  const std::vector<probing::Mutant> mutants = probing::mutantsOf(source);
  int wanted = compiler.isQuick() ? 3 : 1;
  for (size_t count = 0; wanted > 0 && count < std::min<size_t>(mutants.size(), 30); ++count) {
    // A large prime spreads the choices over the program.
    const probing::Mutant& mutant = mutants[(seed + count) * 7919 % mutants.size()];
    if (!isWorthTrying(mutant)) continue;
    --wanted;
    Attempt made{.program = mutant.source,
                 .answer = compiler.answer(mutant.source, CompilerUnderTest::Request::Check)};
    if (made.isRejected()) continue;

    // The shrinker works on correct programs, so each smaller one is given the same mistake.
    int budget = made.answer.stuck ? 0 : shrinkingBudget(compiler);
    shrink(compiled(source), [&](const std::string& candidate) {
      const Traits traits = probing::traitsOf(candidate);
      if ((traits & knownBugs_.notBuilt).any() || knownBugs_.explains(traits, Finding::Kind::Crash))
        return false;
      for (const probing::Mutant& smaller : probing::mutantsOf(candidate)) {
        if (smaller.change != mutant.change || !isWorthTrying(smaller) || --budget < 0) continue;
        Answer answer = compiler.answer(smaller.source, CompilerUnderTest::Request::Check);
        if (answer.outcome != made.answer.outcome || answer.place != made.answer.place) continue;
        made = {.program = smaller.source, .answer = std::move(answer)};
        return true;
      }
      return false;
    });
    const Rule rule{*topicOf(mutant.rule)};
    made.rule = &rule;
    stuck_ += made.answer.stuck ? 1 : 0;
    guilty_.insert(mutant.rule);
    blame({&made}, "Accepts " + std::string(rule.topic.phrase) + ", in some programs",
          compiler.visitorOf(rule.topic.stage, rule.topic.node));
  }
}

}  // namespace fool::cli::checkup
