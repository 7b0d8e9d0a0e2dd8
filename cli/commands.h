#pragma once

#include "exit_status.h"
#include "options.h"

namespace fool::cli {

ExitStatus runCommand(const Options& options);
ExitStatus checkCommand(const Options& options);
ExitStatus buildCommand(const Options& options);
ExitStatus dumpCommand(const Options& options);
ExitStatus traceCommand(const Options& options);
ExitStatus compareCommand(const Options& options);
ExitStatus generateCommand(const Options& options);
// `fool -i FILE`.
ExitStatus oldHabitsCommand(const Options& options);

}  // namespace fool::cli
