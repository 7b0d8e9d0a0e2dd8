#pragma once

#include "exit_status.h"
#include "options.h"

namespace fool::cli {

// Prints a code's section of docs/errors, or without a code lists them all.
ExitStatus explainCommand(const Options& options);

}  // namespace fool::cli
