#include "tools/detect/phases.h"

#include "tools/pgdp/pgdp.h"
#include "tools/recovery/damaged_program.h"

namespace fool {

Phases runPhases(const SourceText& source, const Dialect& dialect, const PhaseOptions& options) {
  Phases phases{{}, &dialect};
  CompiledProgram& program = phases;
  Problems problems;
  if (!dialect.language) {
    const auto flavour = options.detectFlavour ? std::nullopt : std::optional(dialect.flavour);
    program.image = pgdp::assembleForEitherMachine(source, flavour, problems);
    phases.dialect = &dialectOf(program.image.flavour);
  } else if (options.stopAtSyntaxError) {
    program = compile(source, {*dialect.language, options.originalGrouping}, problems);
  } else {
    program = compileWithRecovery(source, *dialect.language, options.originalGrouping, problems);
  }
  phases.ok = !problems.hasErrors();
  phases.problems = problems.sorted();
  return phases;
}

}  // namespace fool
