#pragma once

#include <optional>
#include <string>

#include "compiler/source/diagnostic.h"
#include "tools/recovery/repair.h"
#include "tools/recovery/sighting.h"

namespace fool {

// Words a failure. The repair that worked, if any did, says best what was wrong.
Problem syntaxError(const FailureSite& site, const std::optional<Repair>& repair,
                    const std::optional<Sighting>& habit);

}  // namespace fool
