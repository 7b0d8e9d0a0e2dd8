#include "tools/detect/phases.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "compiler/syntax/parse.h"
#include "compiler/types/check.h"
#include "tools/pgdp/pgdp.h"

namespace fool {
namespace {

// Whether the problem may rest on nothing but a guess about a syntax error.
bool mayBeEcho(const Problem& problem, const Ast& ast) {
  if (problem.span.empty() || problem.code == Code::TooManyErrors) return true;
  const bool missesSomething =
      problem.code == Code::UndeclaredName || problem.code == Code::UndeclaredClass ||
      problem.code == Code::UnknownMember || problem.code == Code::BadConstructor ||
      problem.code == Code::ArgumentCount;
  if (missesSomething && ast.mayLackDeclarations) return true;
  // The `return` that is missed could be anywhere in the function.
  const uint32_t begin =
      problem.code == Code::MissingReturn ? problem.notes.front().span.begin : problem.span.begin;
  return std::any_of(ast.doubtful.begin(), ast.doubtful.end(), [&](Span span) {
    return span.begin <= problem.span.begin && begin <= span.end;
  });
}

// After a syntax error the checker still runs, so that independent errors are all reported.
void checkDamagedTree(const Ast& ast, const Rules& rules, Problems& problems) {
  Problems found;
  check(ast, rules, found);
  for (Problem& problem : found.sorted()) {
    if (!mayBeEcho(problem, ast)) problems.report(std::move(problem));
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
                     concat("the program needs more than ", maxGeneratedItems, " instructions or ",
                            maxGeneratedLabels, " labels"),
                     "very deep nesting or inheritance multiplies the size of the code"});
  }
}

}  // namespace

Phases runPhases(const SourceText& source, const Dialect& dialect, const PhaseOptions& options) {
  Phases phases{&dialect};
  Problems problems;
  if (dialect.language) {
    compileSource(source, options, phases, problems);
  } else {
    const auto flavour = options.detectFlavour ? std::nullopt : std::optional(dialect.flavour);
    phases.generated.image = pgdp::assembleForEitherMachine(source, flavour, problems);
    phases.dialect = &dialectOf(phases.generated.image.flavour);
  }
  phases.ok = !problems.hasErrors();
  phases.problems = problems.sorted();
  return phases;
}

}  // namespace fool
