#pragma once

// What people write because another dialect, or Java, has it.

#include <optional>

#include "compiler/source/diagnostic.h"
#include "tools/recovery/repair.h"

namespace fool {

struct Sighting {
  Problem problem;
  std::optional<Repair> cure;
  bool isSure = false;  // else the failure may have a simpler cause, such as a forgotten token
};

std::optional<Sighting> findHabit(const FailureSite& site);

}  // namespace fool
