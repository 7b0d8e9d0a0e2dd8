#pragma once

#include "exit_status.h"
#include "options.h"

namespace fool::cli {

ExitStatus testCommand(const Options& given);

}  // namespace fool::cli
