#include "facade/phases.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "check/check.h"
#include "source/concat.h"
#include "svm/assembler.h"
#include "syntax/parse.h"

namespace fool {
namespace {

bool isError(const Problem& problem) {
  return infoOf(problem.code).severity == Severity::Error;
}

// After a syntax error the checker still runs, so that independent errors are all reported.
void checkDamagedTree(const Ast& ast, const Rules& rules, Problems& problems) {
  Problems found;
  check(ast, rules, found);
  for (Problem& problem : found.sorted()) {
    const auto mayBeEcho = [&](Span span) {
      return span.begin <= problem.span.begin && problem.span.begin <= span.end;
    };
    const bool aboutWholeProgram = problem.span.empty() || problem.code == Code::TooManyErrors;
    if (!aboutWholeProgram && std::none_of(ast.doubtful.begin(), ast.doubtful.end(), mayBeEcho)) {
      problems.report(std::move(problem));
    }
  }
}

void compileSource(const SourceText& source, const PhaseOptions& options, Phases& phases,
                   Problems& problems) {
  const Language language = *phases.dialect->language;
  const Rules& rules = rulesOf(language);
  phases.ast =
      parse(source, {language, options.originalGrouping, options.stopAtSyntaxError}, problems);
  phases.parsed = !problems.hasErrors();
  if (!phases.parsed) {
    if (!options.stopAtSyntaxError) checkDamagedTree(phases.ast, rules, problems);
    return;
  }
  phases.model = check(phases.ast, rules, problems);
  if (problems.hasErrors()) return;
  phases.generated = generateCode(phases.ast, phases.model, rules);
  if (phases.generated.tooLarge) {
    problems.report({Code::CodeTooLarge,
                     {},
                     concat("the program needs more than ", maxGeneratedItems, " instructions"),
                     "very deep nesting or inheritance multiplies the size of the code"});
  }
}

uint32_t reachOf(const Phases& failed) {
  if (failed.dialect->language) return failed.ast.reach;
  // Nearly any words parse as assembly, as labels, so there the first error of any kind counts.
  return std::find_if(failed.problems.begin(), failed.problems.end(), isError)->span.begin;
}

// Among languages that read equally far, less is better.
std::pair<bool, ptrdiff_t> misfitOf(const Phases& failed) {
  return {!failed.parsed, std::count_if(failed.problems.begin(), failed.problems.end(), isError)};
}

void nameTheLanguage(Phases& phases) {
  const std::string_view id = phases.dialect->id;
  std::string& help = std::find_if(phases.problems.begin(), phases.problems.end(), isError)->help;
  help += concat(help.empty() ? "" : "\n", "read as ", id,
                 ", which fits best; a first line like `/* fool: lang=", id,
                 " */` chooses the language");
}

}  // namespace

Phases runPhases(const SourceText& source, const Dialect& dialect, const PhaseOptions& options) {
  Phases phases{&dialect};
  Problems problems;
  if (dialect.language) {
    compileSource(source, options, phases, problems);
  } else {
    const auto flavour = options.detectFlavour ? std::nullopt : std::optional(dialect.flavour);
    phases.generated.image = assemble(source, flavour, problems);
    phases.dialect = &dialectOf(phases.generated.image.flavour);
  }
  phases.ok = !problems.hasErrors();
  phases.problems = problems.sorted();
  return phases;
}

Phases detectLanguage(const SourceText& source, bool originalGrouping) {
  std::vector<const Dialect*> furthest;
  uint32_t bestReach = 0;
  for (const Dialect& dialect : dialects) {
    Phases attempt = runPhases(source, dialect, {originalGrouping, true, true});
    // A file with nothing in it assembles, but is better told what it lacks.
    if (attempt.ok && attempt.generated.image.code.empty()) break;
    if (attempt.ok) return attempt;
    const uint32_t reach = reachOf(attempt);
    if (reach > bestReach) furthest.clear();
    if (reach >= bestReach) furthest.push_back(&dialect);
    bestReach = std::max(bestReach, reach);
    if (!dialect.language) break;  // one attempt covers every flavour of assembly
  }

  Phases best;
  for (const Dialect* dialect : furthest) {
    Phases attempt = runPhases(source, *dialect, {originalGrouping, false, true});
    if (best.dialect == nullptr || misfitOf(attempt) < misfitOf(best)) best = std::move(attempt);
  }
  nameTheLanguage(best);
  return best;
}

}  // namespace fool
