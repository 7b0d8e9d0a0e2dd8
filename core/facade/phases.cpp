#include "facade/phases.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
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
  if (!problems.hasErrors()) phases.generated = generateCode(phases.ast, phases.model, rules);
}

// How well a failed attempt fits: how far it read, whether it parsed, and how few its errors are.
using Fit = std::tuple<uint32_t, bool, int64_t>;

Fit fitOf(const Phases& attempt) {
  const std::vector<Problem>& problems = attempt.problems;
  // Nearly any words parse as assembly, as labels, so there the first error of any kind counts.
  const uint32_t reach = attempt.dialect->language
                             ? attempt.ast.reach
                             : std::find_if(problems.begin(), problems.end(), isError)->span.begin;
  return {reach, attempt.parsed, -std::count_if(problems.begin(), problems.end(), isError)};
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
  const Dialect* best = nullptr;
  Fit bestFit;
  for (const Dialect& dialect : dialects) {
    Phases attempt = runPhases(source, dialect, {originalGrouping, true, true});
    if (attempt.ok) return attempt;
    const Fit fit = fitOf(attempt);
    if (best == nullptr || fit > bestFit) {
      best = &dialect;
      bestFit = fit;
    }
    if (!dialect.language) break;  // one attempt covers every flavour of assembly
  }
  Phases phases = runPhases(source, *best, {originalGrouping, false, true});
  nameTheLanguage(phases);
  return phases;
}

}  // namespace fool
