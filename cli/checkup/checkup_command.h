#pragma once

#include "exit_status.h"
#include "options.h"

namespace fool::cli {

ExitStatus checkupCommand(const Options& options);

}  // namespace fool::cli
