#pragma once

#include "exit_status.h"

namespace fool::cli {

ExitStatus runCommandLine(int argc, char** argv);

}  // namespace fool::cli
