#include "tools/recovery/damaged_program.h"

#include <algorithm>
#include <utility>

#include "tools/recovery/habits.h"
#include "tools/recovery/recovery.h"

namespace fool {
namespace {

// Whether the problem may rest on nothing but a guess about a syntax error.
bool mayBeEcho(const Problem& problem, const Damage& damage) {
  if (problem.span.empty() || problem.code == Code::TooManyErrors) return true;
  const bool missesSomething =
      problem.code == Code::UndeclaredName || problem.code == Code::UndeclaredClass ||
      problem.code == Code::UnknownMember || problem.code == Code::BadConstructor ||
      problem.code == Code::ArgumentCount;
  if (missesSomething && damage.mayLackDeclarations) return true;
  // The `return` that is missed could be anywhere in the function.
  const uint32_t begin =
      problem.code == Code::MissingReturn ? problem.notes.front().span.begin : problem.span.begin;
  return std::any_of(damage.doubtful.begin(), damage.doubtful.end(), [&](Span span) {
    return span.begin <= problem.span.begin && begin <= span.end;
  });
}

}  // namespace

ParseOptions withRecovery(Language language, bool originalGrouping) {
  return {language, originalGrouping, recover, adviceOnWord};
}

CompiledProgram compileWithRecovery(const SourceText& source, Language language,
                                    bool originalGrouping, Problems& problems) {
  CompiledProgram program = compile(source, withRecovery(language, originalGrouping), problems);
  if (program.parsed) return program;

  const Rules& rules = rulesOf(language);
  Problems found;
  program.names = resolveNames(program.ast, rules, found, adviceOnWord);
  program.typing = checkTypes(program.ast, program.names, rules, found);
  for (Problem& problem : found.sorted()) {
    if (!mayBeEcho(problem, program.ast.damage)) problems.report(std::move(problem));
  }
  return program;
}

}  // namespace fool
